# What a device's label says. The figures are read once, in the order written here, and each number
# goes to the first figure that has a pattern for it.

tables:
  highest_rating:
    says: The highest current for which a device of each kind is made.
    clause: G.2
    basis: interpreted
    reason: A higher figure is something else, such as a breaking capacity, and would make the loss too low.
    keys: {kind: text}
    unit: A
    # Each kind in kinds.yaml gives its row. One that house rules add takes that of `other`.

for sections.devices:
  inputs:
    rating:
      says: Its rating as the label has it, such as `B16`, `C32 3P` or `7.5 kW`.
      clause: G.2
      basis: interpreted
      reason: The standard does not speak of labels. We read them as the trade writes them.
      type: label
      absent: its rating is not stated
      # Utilisation categories and degrees of protection, such as AC-23A and IP2X.
      passes_over: ["AC-# A", "AC # A", "DC-# A", "АС-# А", "АС # А", "АС-# A", "AC-# А", "DC-# А", "IP # X"]
      figures:
        power_of_each:
          says: The power of each of several motors, as in `2x7.5 kW`.
          label: Power of each motor
          basis: helper
          unit: kW
          several: highest
          written: {1 kW: ["x # kW", "× # kW", "х # кВт", "x # кВт", "× # кВт"], 746 W: ["x # hp", "× # hp"]}
        watts:
          says: The highest power on the label.
          label: Power on the label
          basis: helper
          unit: kW
          several: highest
          written: {1 kW: ["# kW", "# кВт"], 1 W: ["# W", "# Вт"], 746 W: ["# hp"]}
        volt_amperes:
          says: The highest apparent power on the label.
          label: Apparent power on the label
          basis: helper
          unit: kVA
          several: highest
          written: {1 kVA: ["# kVA", "# кВА"], 1 VA: ["# VA", "# ВА"]}
        volts:
          says: The lowest voltage on the label.
          label: Voltage on the label
          basis: helper
          unit: V
          several: lowest
          written: {1 V: ["# V", "# VDC", "# VAC", "# В"]}
        amperes:
          says: The only figure in amperes on the label. Up to 0.5 A, it would be a residual current.
          label: Amperes on the label
          basis: helper
          unit: A
          above: 0.5 A
          written: {1 A: ["# A", "# А", "# Amp", "# Amps"]}
        curve_amperes:
          says: The figure after the letter of a breaker's curve.
          label: Current after the curve
          basis: helper
          unit: A
          written: {1 A: ["B #", "C #", "D #", "K #", "Z #", "В #", "С #"]}
        bare_amperes:
          says: The label is a bare number, which may be a current.
          label: Bare number on the label
          basis: helper
          unit: A
          above: 0.5 A
          written: {1 A: ["#"]}
        phase_count:
          says: The number of phases, as in `1P+N` or `3 Ph`.
          label: Phases on the label
          basis: helper
          unit: 1
          several: highest
          written: {1: ["# P + N", "# + N", "# PN", "# Р + N", "# П + N", "# Ph", "# phase", "#-phase"]}
        pole_count:
          says: The figure that the label calls poles.
          label: Poles on the label
          basis: helper
          unit: 1
          several: highest
          written:
            1:
              ["# P", "#-P", "# Р", "# П", "# pol", "#-pol", "# pole", "#-pole", "# poles", "# polig", "#-polig",
               "# pôles", "# poli", "# polos"]
        times_count:
          says: The figure beside a multiplication sign, which may count poles, pieces or cores, as in `3x16 A`.
          label: Figure beside a multiplication sign
          basis: helper
          unit: 1
          several: highest
          written: {1: ["# x", "# х", "# ×", "x #", "х #", "× #"]}
        slash_count:
          says: The figure after a slash, which may count the poles, as in `B16/3`.
          label: Figure after a slash
          basis: helper
          unit: 1
          written: {1: ["/#"]}
        special_classes:
          says: The label names a class of fuse-link for semiconductors or solar strings.
          label: Special fuse classes on the label
          basis: helper
          unit: 1
          any_of:
            [aR, gR, gS, gRL, gPV, PV, uR, ultra rapid, ultra-rapid, ultra fast, ultra-fast, high speed, high-speed,
             semiconductor, Halbleiter, superflink, быстродействующий]
        fuse_words:
          says: The label speaks of fuses.
          label: Words for fuses on the label
          basis: helper
          unit: 1
          any_of:
            [NH, HRC, gG, gL, aM, D01, D02, Neozed, Diazed, fuse, fuses, fused, switchfuse, fusible, fusibles,
             fusibile, fusibili, Sicherung, Sicherungen, Sicherungslasttrenner, Sicherungslasttrennschalter,
             ПН, ППН, предохранитель, предохранителем, предохранителями]
        added_outputs:
          says: The label adds one output to another, as in `250+250 VA`.
          label: Added outputs on the label
          basis: helper
          unit: 1
          any_of: ["+ # VA", "+ # kVA", "+ # W", "+ # kW", "+ # A", "+ # ВА", "+ # кВА", "+ # Вт", "+ # кВт", "+ # А"]
        paired_voltages:
          says: The label names a pair of voltages, as in `±15 V`.
          label: Pairs of voltages on the label
          basis: helper
          unit: 1
          any_of: ["± # V", "± # VDC", "± # VAC", "± # В", "# + # V", "# + # VDC", "# + # VAC", "# + # В"]

  values:
    highest_current:
      says: The highest current for which a device of its kind is made.
      label: Highest possible rating
      clause: G.2
      basis: interpreted
      reason: A higher figure is something else, such as a breaking capacity, and would make the loss too low.
      unit: A
      when: given(kind) or given(rating)
      cases:
        of_its_kind: {when: given(kind) and listed(highest_rating(kind)), formula: highest_rating(kind)}
        of_any_kind: {formula: highest_rating("other")}
    names_a_curve:
      basis: helper
      says: Its label names the curve and the current of a miniature breaker.
      when: given(rating)
      formula: >-
        relevant(rating.curve_amperes) and rating.curve_amperes <= highest_rating("mcb")
        and (not given(kind) or kind in kind.has_curve)
    label_amperes:
      basis: helper
      says: The figure on its label that is in amperes, or would be for its kind.
      label: Figure in amperes
      unit: A
      when: given(rating)
      cases:
        with_its_unit: {when: relevant(rating.amperes), formula: rating.amperes}
        bare_number:
          says: a bare number is a current only for a breaker, a switch or a fuse
          when: >-
            not relevant(rating.amperes) and relevant(rating.bare_amperes)
            and (not given(kind) or kind in kind.rated_by_number)
          formula: rating.bare_amperes
        none: {formula: 0 A}
    rating_current:
      <<: &read
        clause: G.2
        basis: interpreted
        reason: The standard does not speak of labels. We read them as the trade writes them, and take no current that is open to two readings.
      says: The current that its rating names beyond doubt, or 0 A.
      label: Current in its rating
      unit: A
      when: given(rating)
      cases:
        by_its_curve:
          says: beside a curve, a figure from 1500 A is a breaking capacity
          when: >-
            names_a_curve
            and (label_amperes == 0 A or label_amperes == rating.curve_amperes or label_amperes >= 1500 A)
          formula: rating.curve_amperes
        in_amperes:
          when: >-
            not names_a_curve and label_amperes <= highest_current
            and not (not given(kind) and relevant(rating.curve_amperes) and label_amperes >= 1500 A)
          formula: label_amperes
        not_named:
          says: it names two currents, or one that is impossible for its kind
          formula: 0 A
    is_rated_by_label:
      says: Its rating names the current at which its loss is stated.
      basis: helper
      when: given(rating)
      formula: >-
        rating_current > 0 A and not (given(kind) and kind in kind.not_rated_by_current)
    rating_power:
      <<: *read
      says: The motor power that its rating names, or 0 W if it names none.
      label: Motor power in its rating
      unit: kW
      when: given(rating)
      formula: max(0 W, rating.watts, rating.power_of_each)
    rating_output:
      basis: helper
      says: The apparent power that its rating names, or 0 if it names none.
      label: Output in its rating
      unit: kVA
      when: given(rating) and given(kind) and kind in kind.electronic
      formula: max(0 VA, rating.volt_amperes)
    names_a_low_voltage:
      basis: helper
      says: Its label names at most 60 V, as a power supply's does.
      when: given(rating)
      formula: relevant(rating.volts) and rating.volts <= 60 V
    poles_in_words:
      basis: helper
      says: The number of loaded poles that its label calls poles or phases, or 0.
      label: Poles named
      unit: 1
      when: given(rating)
      cases:
        with_neutral:
          says: beside one phase, the neutral carries the same current
          when: relevant(rating.phase_count)
          formula: floor(max(2, rating.phase_count, rating.pole_count))
        without_neutral: {formula: "floor(max(0, rating.pole_count))"}
    poles_in_short:
      basis: helper
      says: The figure up to 4 beside its current that may count its poles, or 0.
      label: Poles written in short
      unit: 1
      when: given(rating)
      cases:
        a_small_figure:
          when: rating_current > 0 A and max(0, rating.times_count, rating.slash_count) <= 4
          formula: floor(max(0, rating.times_count, rating.slash_count))
        none: {formula: "0"}
    rating_poles:
      <<: *read
      says: The number of loaded poles that its rating names, or 0 if it names none.
      label: Poles in its rating
      unit: 1
      when: given(rating)
      cases:
        in_short: {when: poles_in_words == 0, formula: poles_in_short}
        in_words:
          when: poles_in_words >= 3 or (poles_in_words > 0 and max(0, rating.times_count) <= 1)
          formula: poles_in_words
        not_named:
          says: a label such as `3x1P` is open to two readings
          formula: "0"
    names_its_poles:
      basis: helper
      says: Its label names its poles beyond doubt. A short figure below 3 may count something else, except as in `B16/1`.
      when: given(rating)
      cases:
        in_words: {when: poles_in_words != 0, formula: rating_poles != 0}
        in_short:
          formula: >-
            rating_poles >= 3 or (rating_poles != 0 and names_a_curve and not relevant(rating.times_count)
            and rating.slash_count == rating_poles)

  rules:
    rating_is_possible:
      says: A device's rated current is one for which its kind is made.
      clause: G.2
      basis: interpreted
      reason: A higher figure is something else, such as a breaking capacity, and would make the loss too low.
      when: given(kind) and given(rated_current) and given(current)
      require: rated_current <= highest_current
      otherwise:
        effect: verify
        says: The rated current of {rated_current} is above the {highest_current} that we know for this kind of device.
        remedy: Check its `rated_current` and its `kind`.
