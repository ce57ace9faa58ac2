# Misprints that we do not follow. The trace carries each note.

amend:
  coating:
    note: >-
      The list of assumptions reads as if insulating material were only a coating. The annex on
      materials admits it for the walls too.
  cable_resistance:
    note: The column is headed µΩ/m in error. The losses beside it need mΩ/m.

for sections.parts:
  amend:
    outlet_ratio:
      clause: 5.1, Annex B, Figure 2
      note: >-
        The list of assumptions swaps inlet and outlet in error. We follow the annex and the key of
        the figure, which have the outlet larger.
      otherwise: {clause: "6.1"}

for sections.cables:
  amend:
    metre_loss:
      cases:
        maker_at_rated_current:
          clause: Formula (E.1)
          note: The formula prints a stray "=" where it multiplies.
