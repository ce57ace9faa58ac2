# Every clause, annex, table, figure and numbered formula, keyed as citations spell it. The titles
# are our own words. `no_rule` says why nothing cites an entry.

clauses:
  "1":
    title: Scope
    no_rule: A heading only; its subclauses have the rules.
  "1.1":
    title: What the standard is for
    no_rule: It sets no condition.
  "1.2": Where it applies, and the range of ambient temperatures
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
    no_rule: It points to Annex C.
  "6.3":
    title: Sunlight
    no_rule: It points to Annex H.
  "7": Judging the design

  Table 1: Equations for c, closed
  Table 2: Equations for c, ventilated
  Table 3: Equations for c, small
  Table 4: Formulas and factors by kind of enclosure
  Table 5: Symbols
  Table 6: Surface factor b
  Table 7: Equation for k, closed
  Table 8: Equations for k, ventilated
  Table 9: Equation for k, small
  Table 10: Factor d, closed
  Table 11: Factor d, ventilated
  Figure 1: Chart of c, closed, and the types of installation
  Figure 2: Chart of c, ventilated
  Figure 3: Chart of c, small
  Figure 4:
    title: A form for the calculation
    no_rule: It adds nothing to the method. The report follows it.
  Figure 5:
    title: Chart of k, closed
    no_rule: Table 7 gives its equation. Division keeps every part within its 12 m².
  Figure 6: Chart of k, ventilated
  Figure 7:
    title: Chart of k, small
    no_rule: Table 9 gives its equation.
  Figure 8:
    title: Profile above 1.25 m²
    no_rule: It illustrates 5.3.5.2.
  Figure 9:
    title: Profile up to 1.25 m²
    no_rule: It illustrates 5.3.5.3.

  Annex A:
    title: Materials, walls and finishes
    no_rule: A heading only; its subclauses have the rules.
  A.1:
    title: Why the walls matter
    no_rule: It introduces the annex.
  A.2: Which walls the method holds for
  A.3:
    title: Tests on different materials
    no_rule: It gives the evidence for A.2.
  A.4:
    title: The tests' results
    no_rule: It gives the evidence for A.2.
  Figure A.1:
    title: The tests' results, plotted
    no_rule: It gives the evidence for A.2.

  Annex B: Small outlets, and filters
  Figure B.1:
    title: Openings placed diagonally
    no_rule: A drawing only.
  Figure B.2:
    title: What filters do to the draught
    no_rule: A drawing only.

  Annex C:
    title: Uneven losses
    no_rule: A heading only; its subclauses have the rules.
  C.1:
    title: Partitions, and where losses are uneven
    no_rule: It introduces the annex.
  C.2: Partitions less than half open
  C.3: A hot unit, in two or three steps
  Figure C.1:
    title: Sections with partitions
    no_rule: A drawing only.
  Figure C.2:
    title: The steps for a hot unit
    no_rule: It illustrates C.3.

  Annex D:
    title: Losses
    no_rule: A heading only; its subclauses have the rules.
  D.1: What to count
  D.2: Switchgear and controlgear
  D.3: Connecting conductors
  D.4: Busbars
  D.5: Electronics, and losses that do not follow the current

  Annex E: Copper conductors
  Formula (E.1): Loss at another current
  Formula (E.2):
    title: A cable's permitted current
    no_rule: It shows how Table E.1 was made. We scale that table by k1.
  Formula (E.3): A cable's loss
  Formula (E.4): A bar's loss
  Table E.1: Current and loss of copper cables
  Table E.2: Current and loss of copper bars
  Table E.3: Factor k1 on a cable's current
  Table E.4: Factor k4 on a bar's current

  Annex F:
    title: Worked examples
    no_rule: The tests reproduce both.
  F.1:
    title: A closed, free-standing enclosure
    no_rule: A worked example. The tests reproduce it.
  F.2: A ventilated enclosure, divided in two
  Formula (F.1):
    title: The first example's rise at mid-height
    no_rule: It repeats a formula of Table 4.
  Formula (F.2):
    title: The first example's rise at the top
    no_rule: It repeats a formula of Table 4.
  Formula (F.3):
    title: The second example's rise at mid-height
    no_rule: It repeats a formula of Table 4.
  Formula (F.4):
    title: The second example's rise at the top
    no_rule: It repeats a formula of Table 4.
  Figure F.1:
    title: The first example's enclosure
    no_rule: A drawing only.
  Figure F.2:
    title: The first example's sheet
    no_rule: A worked example. The tests reproduce it. It gives the depth as 5000 mm in error, for 500 mm.
  Figure F.3:
    title: The second example's enclosure
    no_rule: A drawing only.
  Figure F.4:
    title: One half of it
    no_rule: A drawing only.
  Figure F.5:
    title: The second example's sheet
    no_rule: A worked example. The tests reproduce it. It says no partitions, but uses the factor for two.

  Annex G: A wall behind the enclosure
  Figure G.1:
    title: The gap behind a wall-mounted enclosure
    no_rule: A drawing only.
  Figure G.2:
    title: The gap behind a floor-standing enclosure
    no_rule: A drawing only.

  Annex H: Sunlight
  H.1:
    title: When the sun matters
    no_rule: It introduces the annex.
  H.2: Absorption by colour
  H.3: What the sun adds
  H.4: Sun on a ventilated enclosure
  Table H.1: Absorption and extra rise by colour
  Figure H.1:
    title: Radiation from sun to enclosure
    no_rule: A drawing only.
  Figure H.2:
    title: Extra rise against absorption
    no_rule: It plots Table H.1, in which we interpolate.

  Annex I:
    title: Good practice with fans
    no_rule: A heading only; its subclauses have the rules.
  I.1: Upkeep
  I.2: Choosing a fan
  I.3: Placing a fan
  Figure I.1:
    title: Places for a fan
    no_rule: A drawing only.

  Annex J: Eddy currents in entry plates
  Figure J.1: Entry plates up to 200 A, up to 630 A and above

  Annex K:
    title: The airflow that a fan must deliver
    no_rule: A heading only; its subclauses have the rules.
  K.1: The balance of heat
  K.2: The least airflow, and its conditions
  Table K.1: Factor for the altitude
  Formula (K.1):
    title: Heat lost by air and by the walls
    no_rule: Background. The method takes the place of its second term.
  Formula (K.2): What the fan carries off
  Formula (K.3): The least airflow

  Annex ДА:
    title: Referenced standards and their IEC originals
    no_rule: It lists other documents.
  Table ДА.1:
    title: That list
    no_rule: It lists other documents.
  Annex ДБ:
    title: This standard's structure beside the IEC report's
    no_rule: It sets nothing. This pack's renumbering follows it.
  Table ДБ.1:
    title: That comparison
    no_rule: It sets nothing. This pack's renumbering follows it.
