# House rules that use the language of version 3. Once released, this file is never edited.
format: 1
id: kept-house-rules-3
title: Kept house rules with a label and a supposition
version: "1"
company: Example Ltd
applies_to: ["iec-tr-60890:2022"]
inputs:
  plate:
    says: The text on the board's plate.
    type: label
    absent: The board has no plate.
    figures:
      current: {clause: DR-1, unit: A, written: {1 A: ["# A"]}}
rules:
  plate_suffices:
    says: The plate names at least the supply's current.
    clause: DR-1
    when: given(plate)
    require: plate.current >= supply.current
    otherwise: {effect: fail, says: The plate names too little., remedy: Order another plate.}
for sections:
  values:
    spare_loss: {says: The loss with room for 10 W more., basis: helper, unit: W, formula: power_loss + 10 W}
  suppose:
    extended: {says: The section with 10 W more., clause: DR-2, with: {power_loss: spare_loss}}
  rules:
    room_to_extend:
      says: The section keeps its limits with 10 W more.
      clause: DR-2
      require: verdict(extended) != "fail"
      otherwise: {effect: verify, says: The section cannot be extended., remedy: Enlarge it.}
