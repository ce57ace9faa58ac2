# Every clause, annex, table, figure and numbered formula, keyed as citations spell it. The titles
# are our own words. `no_rule` says why nothing cites an entry.

clauses:
  "1": Scope, and the range of ambient temperatures
  "2":
    title: References
    no_rule: It lists other documents.
  "3":
    title: Terms
    no_rule: It refers to IEC 61439 for its terms.
  "4": Conditions on the assembly and its supply
  "5":
    title: The method
    no_rule: A heading only; its subclauses have the rules.
  "5.1": What the method assumes of the enclosure
  "5.2": What must be known
  "5.3":
    title: The steps
    no_rule: A heading only; its subclauses have the rules.
  "5.3.1": Sections, and the division of large ones
  "5.3.2": Effective cooling surface
  "5.3.3": Rise at mid-height
  "5.3.4": Rise at the top
  "5.3.5": Rise by height
  "5.3.5.1":
    title: Use of the profile
    no_rule: It introduces the two profiles that follow.
  "5.3.5.2": Profile above 1.25 m²
  "5.3.5.3": Profile up to 1.25 m²
  "5.4": Limits on the air temperature
  "6":
    title: Beyond the method
    no_rule: A heading only; its subclauses have the rules.
  "6.1": Further verification where a result leans on an annex
  "6.2":
    title: Uneven losses
    no_rule: It points to Annex B.
  "6.3":
    title: Sunlight
    no_rule: It points to Annex C.
  "7": Judging the design

  Formula (1): Effective cooling surface
  Formula (2): Rise at mid-height
  Formula (3): Rise at the top
  Table 1: Formulas and factors by kind of enclosure
  Table 2: Symbols
  Table 3: Surface factor b
  Table 4: Factor d, closed
  Table 5: Factor d, ventilated
  Table 6: Equation for k, closed
  Table 7: Equations for c, closed
  Table 8: Equations for k, ventilated
  Table 9: Equations for c, ventilated
  Table 10: Equation for k, small
  Table 11: Equations for c, small
  Figure 1:
    title: Profile above 1.25 m²
    no_rule: It illustrates 5.3.5.2.
  Figure 2:
    title: Profile up to 1.25 m²
    no_rule: It illustrates 5.3.5.3.
  Figure 3:
    title: Chart of k, closed
    no_rule: Table 6 gives its equation. Division keeps every part within its 12 m².
  Figure 4: Chart of c, closed, and the types of installation
  Figure 5: Chart of k, ventilated
  Figure 6: Chart of c, ventilated
  Figure 7:
    title: Chart of k, small
    no_rule: Table 10 gives its equation.
  Figure 8: Chart of c, small
  Figure 9:
    title: A form for the calculation
    no_rule: It adds nothing to the method. The report follows it.

  Annex A:
    title: Worked examples
    no_rule: The tests reproduce both.
  A.1:
    title: A closed, free-standing enclosure
    no_rule: A worked example. The tests reproduce it.
  A.2: A ventilated enclosure, divided in two
  Figure A.1:
    title: The first example's enclosure
    no_rule: A drawing only.
  Figure A.2:
    title: The first example's sheet
    no_rule: A worked example. The tests reproduce it.
  Figure A.3:
    title: The second example's enclosure
    no_rule: A drawing only.
  Figure A.4:
    title: One half of it
    no_rule: A drawing only.
  Figure A.5:
    title: The second example's sheet
    no_rule: A worked example. The tests reproduce it. It says no partitions, but uses the factor for two.

  Annex B:
    title: Uneven losses
    no_rule: A heading only; its subclauses have the rules.
  B.1:
    title: Partitions, and where losses are uneven
    no_rule: It introduces the annex.
  B.2: Partitions less than half open
  B.3: A hot unit, in two or three steps
  Figure B.1:
    title: Sections with partitions
    no_rule: A drawing only.
  Figure B.2:
    title: The steps for a hot unit
    no_rule: It illustrates B.3.

  Annex C: Sunlight
  C.1:
    title: When the sun matters
    no_rule: It introduces the annex.
  C.2: Absorption by colour
  C.3: What the sun adds
  C.4: Sun on a ventilated enclosure
  Table C.1: Absorption and extra rise by colour
  Figure C.1:
    title: Radiation from sun to enclosure
    no_rule: A drawing only.
  Figure C.2:
    title: Extra rise against absorption
    no_rule: It plots Table C.1, in which we interpolate.

  Annex D:
    title: Materials, walls and finishes
    no_rule: A heading only; its subclauses have the rules.
  D.1:
    title: Why the walls matter
    no_rule: It introduces the annex.
  D.2: Which walls the method holds for
  D.3:
    title: Tests on different materials
    no_rule: It gives the evidence for D.2.
  D.4:
    title: The tests' results
    no_rule: It gives the evidence for D.2.
  Figure D.1:
    title: The tests' results, plotted
    no_rule: It gives the evidence for D.2.

  Annex E: Small outlets, and filters
  Figure E.1:
    title: Openings placed diagonally
    no_rule: A drawing only.
  Figure E.2:
    title: What filters do to the draught
    no_rule: A drawing only.

  Annex F:
    title: Good practice with fans
    no_rule: A heading only; its subclauses have the rules.
  F.1: Upkeep
  F.2: Choosing a fan
  F.3: Placing a fan
  Figure F.1:
    title: Places for a fan
    no_rule: A drawing only.

  Annex G:
    title: Losses
    no_rule: A heading only; its subclauses have the rules.
  G.1: What to count
  G.2: Switchgear and controlgear
  G.3: Connecting conductors
  G.4: Busbars
  G.5: Electronics, and losses that do not follow the current

  Annex H: A wall behind the enclosure
  Figure H.1:
    title: The gap behind a wall-mounted enclosure
    no_rule: A drawing only.
  Figure H.2:
    title: The gap behind a floor-standing enclosure
    no_rule: A drawing only.

  Annex I: Copper conductors
  Table I.1: Current and loss of copper cables
  Table I.2: Factor k1 on a cable's current
  Table I.3: Current and loss of copper bars
  Table I.4: Factor k4 on a bar's current

  Annex J: Eddy currents in entry plates
  Figure J.1:
    title: Three entry plates
    no_rule: A drawing only. The annex's text gives the currents.

  Annex K:
    title: The airflow that a fan must deliver
    no_rule: A heading only; its subclauses have the rules.
  K.1: The balance of heat
  K.2: The least airflow, and its conditions
  Table K.1: Factor for the altitude
