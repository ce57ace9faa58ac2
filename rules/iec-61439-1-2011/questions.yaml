# What a failing `check` may not suggest. No verdict depends on this file.

presentation:
  suggestions:
    holds_only_for:
      sections.stated_dissipation.power: [sections.width, sections.height, sections.depth]
