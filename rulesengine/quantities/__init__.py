"""Numbers with units: reading them from text, converting them and showing them."""
