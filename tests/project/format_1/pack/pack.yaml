# Format 1, with every kind of definition. Once released, this file is never edited.
format: 1
id: shelves:1
title: Shelves
version: "1"
says: The load on shelves.
scope: It says nothing of the wall.
clauses:
  "1": Scope
  "2": {title: Terms, no_rule: It only defines words.}
gates:
  method: [line_load]
inputs:
  site:
    fields:
      indoor: {type: flag, vouched: true, clause: "1"}
      grade: {type: code, matches: ["G[0-9]"], example: G1, absent: not graded}
  shelves:
    item: shelf
    named_by: name
    fields:
      name: {type: text, absent: numbered}
      span: {unit: mm, min: 100 mm, max: 5 m, symbol: L}
      wood: {choices: [pine, oak], aliases: {deal: pine}, default: pine}
      fixed: {type: choices, choices: [left, right]}
      bays: {type: integer, min: 1, max: 9, default: "1"}
      load: {as: stated_load, unit: kg, min: 0 kg}
tables:
  rating:
    clause: Table 1
    basis: derived
    reason: Made up for a test.
    keys: {span: m, wood: text}
    across: [pine, oak]
    interpolate: [span]
    unit: kg/m
    rows: [[0.5, 80, 120], [1.5, 40, ~]]
rules:
  indoors:
    says: The shelves are indoors.
    clause: "1"
    require: site.indoor and (not given(site.grade) or starts(site.grade, "G"))
    gates: method
    otherwise: {effect: refuse, remedy: Move them.}
calculation bay:
  says: One bay.
  parameters: {length: Its span.}
  values:
    line_load: {clause: "3", unit: kg/m, formula: stated_load / bays / length}
for shelves:
  checks:
    is_fixed: {says: it hangs from nothing, about: fixed, require: fixed has "left" or fixed has "right", remedy: Fix it.}
  reuse:
    parts: {clause: "3", calculation: bay, item: part, count: bays, with: {length: bay_span}}
  values:
    bay_span: {clause: "3", unit: mm, formula: span / bays}
    worst: {clause: "3", formula: item_with_greatest(line_load for parts)}
    load: {same_as: worst.line_load}
    allowed:
      clause: "4"
      label: Allowed
      unit: kg/m
      cases:
        both_ends: {when: fixed has "left" and fixed has "right", formula: "rating(bay_span, wood)"}
        one_end: {basis: interpreted, reason: A quarter., note: A note., formula: "rating(bay_span, wood) / 4"}
  rules:
    within_rating:
      says: The load is within the rating.
      clause: "4"
      when: load > 0 kg/m
      require: load <= allowed
      otherwise: {effect: fail, clause: "5", remedy: Add a bay.}
  results: [load, allowed]
  summary: [load]
