"""Records that prove themselves: making, replaying, signing and comparing them."""
