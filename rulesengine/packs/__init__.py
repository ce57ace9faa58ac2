"""Rule packs: YAML sources, merged through `extends`, linked into a checked graph."""
