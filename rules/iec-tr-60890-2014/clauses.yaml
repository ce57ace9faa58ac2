# Every clause, annex, table, figure and numbered formula, keyed as citations spell it. The titles
# are our own words. `no_rule` says why nothing cites an entry.

clauses:
  "1": Scope, materials and the ambient temperature
  "2":
    title: References
    no_rule: It lists other documents.
  "3":
    title: Terms
    no_rule: It refers to IEC 61439 for its terms.
  "4": Conditions for using the method
  "5":
    title: The method
    no_rule: A heading only; its subclauses have the rules.
  "5.1": What must be known
  "5.2":
    title: The steps
    no_rule: A heading only; its subclauses have the rules.
  "5.2.1": Sections, and the division of large ones
  "5.2.2": Effective cooling surface
  "5.2.3": Rise at mid-height
  "5.2.4": Rise at the top
  "5.2.5": Rise by height
  "5.2.5.1":
    title: Use of the profile
    no_rule: It introduces the two profiles that follow.
  "5.2.5.2": Profile above 1.25 m²
  "5.2.5.3": Profile up to 1.25 m²
  "6": Judging the design

  Formula (1): Effective cooling surface
  Formula (2): Rise at mid-height
  Formula (3): Rise at the top
  Table 1: Formulas and factors by kind of enclosure
  Table 2:
    title: Symbols
    no_rule: It only names the symbols.
  Table 3: Surface factor b
  Table 4: Factor d, closed
  Table 5: Factor d, ventilated
  Figure 1:
    title: Profile above 1.25 m²
    no_rule: It illustrates 5.2.5.2.
  Figure 2:
    title: Profile up to 1.25 m²
    no_rule: It illustrates 5.2.5.3.
  Figure 3: Chart of k, closed
  Figure 4: Chart of c, closed, and the types of installation
  Figure 5: Chart of k, ventilated
  Figure 6: Chart of c, ventilated
  Figure 7: Chart of k, small
  Figure 8: Chart of c, small
  Figure 9:
    title: A form for the calculation
    no_rule: It adds nothing to the method. The report follows it.

  Annex A:
    title: Worked examples
    no_rule: The tests reproduce both within 1.5 %.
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
    no_rule: A worked example. The tests reproduce it.

  Annex B: Copper conductors
  Table B.1: Current and loss of copper cables
  Table B.2: Factor k1 on a cable's current
  Table B.3: Current and loss of copper bars
  Table B.4: Factor k4 on a bar's current
