# Each citation of the 2022 edition, and where this one says the same. What it lacks is not listed,
# so whatever cites that must be removed or cited anew in the other files.

recite:
  "1": "1"
  "4": "4"
  "5.1": "4"
  "5.2": "5.1"
  5.3.1: 5.2.1
  5.3.2: 5.2.2
  5.3.3: 5.2.3
  5.3.4: 5.2.4
  5.3.5: 5.2.5
  5.3.5.2: 5.2.5.2
  5.3.5.3: 5.2.5.3
  "5.4": "6"
  "7": "6"

  Formula (1): Formula (1)
  Formula (2): Formula (2)
  Formula (3): Formula (3)
  Table 1: Table 1
  Table 3: Table 3
  Table 4: Table 4
  Table 5: Table 5
  Figure 4: Figure 4
  Figure 6: Figure 6
  Figure 8: Figure 8
  A.2: A.2

  # Losses have no annex of their own here, only a place in the list of what must be known.
  5.1, G.1: "5.1"
  G.1: "5.1"
  G.2: "5.1"
  G.3: 5.1, Annex B
  G.4: 5.1, Annex B
  G.5: "5.1"
  Annex I: Annex B
  Table I.1: Table B.1
  Table I.2: Table B.2
  Table I.3: Table B.3
  Table I.4: Table B.4
