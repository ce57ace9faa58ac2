# Each citation of IEC TR 60890:2022, and where this standard says the same. Its annexes are
# lettered here in Latin, but for ДА and ДБ.

recite:
  "1": "1.2"
  "4": "4"
  "5.1": "5.1"
  "5.2": "5.2"
  5.3.1: 5.3.1
  5.3.2: 5.3.2
  5.3.3: 5.3.3
  5.3.4: 5.3.4
  5.3.5: 5.3.5
  5.3.5.2: 5.3.5.2
  5.3.5.3: 5.3.5.3
  "5.4": "5.4"
  "6.1": "6.1"
  "7": "7"

  # The three formulas stand unnumbered in one table.
  Formula (1): Table 4
  Formula (2): Table 4
  Formula (3): Table 4
  Table 1: Table 4
  Table 2: Table 5
  Table 3: Table 6
  Table 4: Table 10
  Table 5: Table 11
  Table 6: Table 7
  Table 7: Table 1
  Table 8: Table 8
  Table 9: Table 2
  Table 10: Table 9
  Table 11: Table 3
  Figure 4: Figure 1
  Figure 5: Figure 6
  Figure 6: Figure 2
  Figure 8: Figure 3

  A.2: F.2
  B.2: C.2
  B.3: C.3
  C.2: H.2
  C.3: H.3
  C.4: H.4
  Annex C: Annex H
  Table C.1: Table H.1
  D.2: A.2
  Annex E: Annex B
  F.1: I.1
  F.2: I.2
  F.3: I.3
  G.1: D.1
  G.2: D.2
  G.3: D.3
  G.4: D.4
  G.5: D.5
  Annex H: Annex G
  Annex I: Annex E
  Table I.1: Table E.1
  Table I.2: Table E.3
  Table I.3: Table E.2
  Table I.4: Table E.4
  Annex J: Annex J
  K.1: K.1
  K.2: K.2
  Table K.1: Table K.1

# Formulas that only this standard numbers.
for sections:
  amend:
    airflow_min:
      cases:
        fan_needed: {clause: "K.2, Formula (K.3)"}
    fan_dissipation: {clause: "K.1, K.2, Formula (K.2)"}

for sections.cables:
  amend:
    metre_loss:
      cases:
        tabulated: {clause: "Formula (E.3), Table E.1"}

for sections.busbars:
  amend:
    metre_loss:
      cases:
        tabulated: {clause: Formula (E.4)}
