"""The relevant trace: only what bears on this design, with its helpers worked into the formulas."""
