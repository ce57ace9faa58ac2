# Everything that a design may state. `min` and `max` reject what is impossible, such as a wrong
# unit; the standard's own limits are rules. The editions that extend this pack share these inputs,
# so that one design file is valid under all of them.

inputs:
  empty_enclosure:
    says: Only the power capacity of an empty enclosure is wanted, as for IEC 62208.
    type: flag
    default: false

  site:
    says: Where the assembly stands.
    fields:
      ambient:
        says: The highest daily average temperature of the air outside.
        symbol: Ta
        clause: "1"
        basis: stated
        unit: °C
        min: -70 °C
        max: 100 °C
        example: 35 °C
      ambient_peak:
        says: The highest temperature of the day.
        clause: "1"
        basis: stated
        unit: °C
        min: -70 °C
        max: 100 °C
        example: 40 °C
      sun:
        says: Whether direct sunlight reaches the enclosure.
        clause: "5.1"
        basis: stated
        type: flag
        example: "false"
      altitude:
        says: Height above sea level. Needed only with a fan.
        clause: Table K.1
        basis: stated
        absent: the altitude is not stated
        unit: m
        min: -4000 m
        max: 9000 m

  supply:
    says: The incoming supply.
    fields:
      kind:
        says: Alternating or direct current.
        clause: "4"
        basis: stated
        choices: [ac, dc]
        aliases: {a.c.: ac, d.c.: dc}
        spelt: {ac: AC, dc: DC}
        example: ac
      current:
        says: The total current of all supplies.
        clause: "4"
        basis: stated
        unit: A
        min: 0 A
        max: 100 kA
        example: 630 A
      frequency:
        says: The frequency. Needed only for AC.
        clause: "4"
        basis: stated
        unit: Hz
        min: 1 Hz
        max: 100 kHz
        example: 50 Hz

  enclosure:
    says: How the enclosure is built.
    fields:
      material:
        says: What the walls are made of.
        clause: "5.1"
        basis: stated
        choices: [steel, stainless_steel, aluminium, cast_iron, insulating]
        aliases:
          {aluminum: aluminium, sheet_steel: steel, stainless: stainless_steel, plastic: insulating,
           polyester: insulating, thermoplastic: insulating, thermoset: insulating}
        example: steel
      coating:
        says: Where the metal is painted or coated. Not needed for insulating material.
        clause: 5.1, D.2
        basis: stated
        choices: [both_sides, anodised, outside, none]
        aliases: {anodized: anodised, bare: none}
        example: both_sides
      wall:
        says: How the walls are made up. Layers with no gap between them are `layered`.
        clause: 5.1, D.2
        basis: stated
        choices: [single, layered, air_gap, insulated]
        example: single
      ip:
        says: The degree of protection. Needed only with openings.
        clause: "5.1"
        basis: stated
        type: code
        matches: ["IP[0-6X][0-9X]", "IP[0-6X][0-9X][A-DHKMSW]", "IP[0-6X][0-9X][A-D][HMSW]"]
        example: IP31
      colour:
        says: The outside colour. Needed only in the sun.
        clause: Table C.1
        basis: stated
        choices:
          [white, cream, yellow, light_grey, light_blue, light_green, medium_grey, medium_blue,
           medium_green, dark_grey, dark_blue, dark_green, black]
        aliases: {light_gray: light_grey, medium_gray: medium_grey, dark_gray: dark_grey}
      solar_absorption:
        says: The share of sunlight that the surface absorbs. It goes before the colour.
        clause: C.2
        basis: stated
        unit: 1
        min: 0
        max: 1
        absent: the colour decides
      solar_rise:
        says: >-
          The maker's figure for the extra rise in the sun. It goes before absorption and colour. In
          a row with openings or fans, it is for the sections that have them.
        clause: C.3, C.4
        basis: interpreted
        reason: &makers_sun The annex admits a maker's figure where there are openings. Its wider use, and which figure goes first, are ours.
        unit: K
        min: 0 K
        max: 100 K
        absent: the standard's table decides
      mounting:
        says: Whether it stands on the floor, or hangs on a wall that then covers its rear. Needed only with a wall gap under 200 mm.
        clause: Annex H
        basis: stated
        choices: [wall, floor]
        aliases: {wall_mounted: wall, floor_standing: floor}
        absent: it is not stated
      gland_plate:
        says: >-
          How the conductors pass through the entry plate: each through its own hole in
          ferromagnetic metal, through holes joined by slots, all through one opening, or through a
          non-magnetic plate.
        clause: Annex J
        basis: stated
        choices: [separate_holes, slotted, common_opening, non_magnetic]
        spelt: {non_magnetic: non-magnetic}
        absent: the entry is not described

  statements:
    says: What only a person can vouch for. Each may name its evidence.
    fields:
      even_losses:
        says: The losses are spread about evenly through each section.
        clause: "4"
        basis: stated
        type: flag
        vouched: true
        example: "true"
      free_circulation:
        says: The equipment leaves the air free to circulate.
        clause: "4"
        basis: stated
        type: flag
        vouched: true
        example: "true"
      loss_data_complete:
        says: The loss of every built-in component is known and counted.
        clause: "4"
        basis: stated
        type: flag
        vouched: true
        example: "true"
      eddy_losses_negligible:
        says: The layout keeps eddy-current and hysteresis losses negligible. Needed only above 200 A.
        clause: "4"
        basis: stated
        type: flag
        vouched: true
        example: "true"

  sections:
    says: The sections of one row, from left to right. Sides that they share count as covered.
    item: section
    named_by: name
    fields:
      name:
        says: What to call the section.
        type: text
        absent: it is named by its position
        example: incomer
      height:
        says: The outside height.
        symbol: h
        clause: "5.2"
        basis: stated
        unit: mm
        min: 30 mm
        max: 10 m
        example: 2200 mm
      width:
        says: The outside width.
        symbol: w
        clause: "5.2"
        basis: stated
        unit: mm
        min: 30 mm
        max: 50 m
        example: 1000 mm
      depth:
        says: The outside depth.
        clause: "5.2"
        basis: stated
        unit: mm
        min: 20 mm
        max: 10 m
        example: 500 mm
      covered:
        says: The faces that stand against a wall or are built in; `none` if all are free.
        clause: Table 3
        basis: stated
        type: choices
        choices: [top, front, rear, left, right]
        aliases: {back: rear, roof: top}
        example: "[rear]"
      wall_gap:
        says: The air gap to the wall behind. If given, it decides whether the rear is covered.
        clause: Annex H
        basis: stated
        unit: mm
        min: 0 mm
        max: 20 m
        absent: "`covered` decides"
      partitions:
        says: The number of horizontal partitions.
        symbol: "n"
        clause: "5.2"
        basis: stated
        type: integer
        min: 0
        max: 100
        example: "0"
      partition_perforation:
        says: The open share of the least perforated partition. Needed only with openings or a fan.
        clause: "5.1"
        basis: stated
        unit: "%"
        min: 0 %
        max: 100 %
      ventilation:
        says: Openings for natural ventilation.
        absent: no openings
        fields:
          inlet:
            says: The free area of all inlets.
            clause: "5.1"
            basis: stated
            unit: cm²
            min: 0 cm²
            max: 10 m²
            example: 300 cm²
          outlet:
            says: The free area of all outlets.
            clause: "5.1"
            basis: stated
            unit: cm²
            min: 0 cm²
            max: 10 m²
            example: 360 cm²
          filter:
            says: Whether the openings have filters.
            clause: "5.1"
            basis: stated
            type: flag
            example: "false"
      fan:
        says: Forced ventilation.
        absent: no fan
        fields:
          airflow:
            says: What the fan delivers through its grilles and filters, not in free air.
            clause: F.2
            basis: stated
            unit: m³/h
            min: 0 m³/h
            max: 100000 m³/h
            example: 250 m³/h
          flow_restricted:
            says: Whether a partition holds the flow back however well it is perforated.
            clause: K.2
            basis: interpreted
            reason: The annex does not say when a partition restricts the flow.
            type: flag
            absent: the perforation decides
      max_air_temperature:
        says: The highest air temperature allowed at the top. Optional if all the loss is in devices with limits of their own and in listed conductors.
        clause: "5.4"
        basis: interpreted
        reason: The clause knows only the devices' own limits. A limit at the top is ours, for all that has none.
        unit: °C
        min: 0 °C
        max: 200 °C
        absent: the devices' own limits apply
        example: 55 °C
      power_loss:
        as: lump_loss
        says: Loss as a lump sum, added to whatever is itemised.
        clause: "5.2"
        basis: stated
        unit: W
        min: 0 W
        max: 1000 kW
        absent: only itemised losses count
        example: 300 W
      loading:
        says: >-
          A factor on the currents of circuits that give none of their own, but not on the incomer's.
          It scales the loss of conductors, and of devices with a rated current, poles or a stated law.
        clause: G.2
        basis: interpreted
        reason: &loading The clause adjusts a loss to the current in service. We allow a factor on the current for that.
        unit: 1
        min: 0
        max: 2
        default: "1"
      curve:
        as: named_curve
        says: The curve for the temperature distribution factor of a closed section, 1 to 5.
        clause: Figure 4
        basis: stated
        type: integer
        min: 1
        max: 5
        absent: the covered faces decide
      tested_d:
        says: A factor for the partitions, from a test of a similar design. It needs evidence.
        label: Partition factor from tests
        clause: Table 4, Table 5
        basis: stated
        unit: 1
        min: 1
        max: 5
        needs_evidence: true
        absent: the standard's table decides
      solar_rise:
        says: The maker's figure for the extra rise of this section in the sun. It goes before the enclosure's.
        clause: C.3, C.4
        basis: interpreted
        reason: *makers_sun
        unit: K
        min: 0 K
        max: 100 K
        absent: the enclosure's figure or the standard's table decides
      readings:
        says: Your own readings of the 2014 edition's charts, for the hottest part of the section.
        absent: no readings of your own
        ignored: It gives equations in place of charts.
        fields:
          k:
            says: The enclosure constant, as read.
            unit: 1
            min: 0.01
            max: 10
            absent: not read
          c:
            says: The temperature distribution factor, as read.
            unit: 1
            min: 1
            max: 3
            absent: not read

      hot_unit:
        says: One compartment that loses far more for its size than the rest.
        absent: no hot unit
        fields:
          height: {says: The unit's height., clause: B.3, basis: stated, unit: mm, min: 30 mm, max: 10 m}
          width: {says: The unit's width., clause: B.3, basis: stated, unit: mm, min: 30 mm, max: 50 m}
          depth: {says: The unit's depth., clause: B.3, basis: stated, unit: mm, min: 20 mm, max: 10 m}
          top:
            says: How high the unit's top stands above the bottom of the section.
            clause: B.3
            basis: stated
            unit: mm
            min: 30 mm
            max: 10 m
          power_loss:
            says: The loss inside the unit. It adds to the section's other losses.
            clause: B.3
            basis: stated
            unit: W
            min: 0 W
            max: 1000 kW
          max_air_temperature:
            says: The highest air temperature allowed inside the unit.
            clause: B.3
            basis: stated
            unit: °C
            min: 0 °C
            max: 200 °C

      devices:
        says: Switchgear, controlgear and electronics.
        item: device
        named_by: tag
        absent: no devices are itemised
        fields:
          tag: {says: What to call the device., type: text, absent: it is named by its position}
          description: {says: Free text for the report., type: text, absent: no description}
          part_number: {says: The maker's part number., type: text, absent: no part number}
          maker: {says: Who makes it., type: text, absent: no maker is named}
          type: {says: The maker's type designation., type: text, absent: no type is named}
          quantity:
            says: How many there are.
            type: integer
            min: 0
            max: 10000
            default: "1"
          loading:
            as: own_loading
            says: A factor on its circuit's current, such as its diversity factor.
            clause: G.2
            basis: interpreted
            reason: *loading
            unit: 1
            min: 0
            max: 2
            absent: the section's loading
          output_power:
            says: What a supply, transformer or drive puts out. With `efficiency`, it gives the loss.
            clause: G.5
            basis: interpreted
            reason: &converter The clause wants the device's loss. Finding it from output and efficiency is ours.
            unit: W
            min: 0 W
            max: 10000 kW
            absent: the loss is given itself
          apparent_power:
            says: The output of a transformer or supply in VA, in place of `output_power`.
            clause: G.5
            basis: interpreted
            reason: *converter
            unit: VA
            min: 0 VA
            max: 10000 kVA
            absent: its output is given in W, or the loss itself
          efficiency:
            says: Its efficiency at that output.
            symbol: η
            clause: G.5
            basis: interpreted
            reason: *converter
            unit: "%"
            min: 10 %
            max: 100 %
            absent: the loss is given itself
          loss:
            says: >-
              The loss of the whole device at its rated current. Where `estimates` are allowed, most devices
              need only their `kind` and `rating`.
            clause: G.2
            basis: interpreted
            reason: The clause wants the maker's figure. Estimates are ours.
            unit: W
            min: 0 W
            max: 1000 kW
            absent: the loss is given a pole, or is all fixed
          loss_per_pole:
            says: The loss of one pole at the rated current.
            clause: G.2
            basis: stated
            unit: W
            min: 0 W
            max: 100 kW
            absent: the loss is given for the whole device
          poles:
            says: The number of loaded poles. They count for a loss a pole, and for the wiring.
            clause: G.2
            basis: interpreted
            reason: The clause assumes no number of poles.
            type: integer
            min: 1
            max: 100
            absent: those that its rating names, or else three for the wiring and two on DC
          rated_current:
            says: The current at which the loss is stated.
            symbol: In
            clause: G.2
            basis: stated
            unit: A
            min: 1 mA
            max: 100 kA
            absent: no rating
          current:
            says: The rated current of its circuit, which is the most that it carries in service.
            symbol: I
            clause: G.2
            basis: stated
            unit: A
            min: 0 A
            max: 100 kA
            absent: full load
          loss_law:
            as: stated_law
            says: How the loss follows the current. Use `linear` only where the maker states it.
            clause: G.2
            basis: interpreted
            reason: The clause leaves the law to the maker.
            choices: [square, linear]
            aliases: {quadratic: square}
            absent: the square of the current, if the loss is known to follow one
          fixed_loss:
            says: Loss that does not follow the current, as of a coil or a controller.
            clause: G.5
            basis: stated
            unit: W
            min: 0 W
            max: 100 kW
            absent: no fixed loss
          height:
            says: How high it is mounted above the bottom of the section.
            clause: 5.3.5
            basis: interpreted
            reason: A device with no height is taken to be in the hottest air.
            unit: mm
            min: 0 mm
            max: 10 m
            absent: at the top
          max_air_temperature:
            says: The highest air temperature that its maker allows around it.
            clause: "5.4"
            basis: interpreted
            reason: The clause wants each device's own limit. Falling back on the section's is ours.
            unit: °C
            min: 0 °C
            max: 200 °C
            absent: the section's limit applies, or in a hot unit the unit's
          in_hot_unit:
            says: Whether it stands inside the section's hot unit.
            clause: B.3
            basis: interpreted
            reason: The annex judges what is inside the unit in the unit's air. What may be inside, we take to be.
            type: flag
            absent: inside, if it is at the unit's height

      cables:
        says: Single-core cables and wires.
        item: cable
        named_by: tag
        absent: no cables are itemised
        fields:
          tag: {says: What to call the cable., type: text, absent: it is named by its position}
          description: {says: Free text for the report., type: text, absent: no description}
          cross_section:
            says: The cross-section of one conductor.
            clause: Table I.1
            basis: stated
            unit: mm²
            min: 0.01 mm²
            max: 5000 mm²
          conductors:
            says: The number of loaded conductors.
            clause: G.3
            basis: stated
            type: integer
            min: 1
            max: 10000
          length: {says: The length of each conductor., clause: G.3, basis: stated, unit: m, min: 0 m, max: 100 m}
          current:
            says: The current in each conductor, at the rated current of its circuit.
            symbol: I
            clause: G.3
            basis: stated
            unit: A
            min: 0 A
            max: 100 kA
            absent: that of its `circuit`
          circuit: &circuit
            says: The tag of the device whose circuit it carries. That gives its current and its loading.
            clause: G.3
            basis: stated
            refers_to: devices
            absent: it gives its own `current`
          laying:
            says: In trunking, touching in free air, or spaced a diameter apart.
            clause: Table I.1
            basis: stated
            choices: [trunking, touching, spaced]
          material: &material
            says: The conductor's metal. The standard's tables are for copper.
            clause: Annex I
            basis: interpreted
            reason: The tables are for copper, which we assume where no metal is named.
            choices: [copper, aluminium]
            aliases: {cu: copper, al: aluminium, aluminum: aluminium}
            default: copper
          loss_per_metre: &loss_per_metre
            says: >-
              The maker's loss a metre of one conductor or phase: at `rated_current` if that is
              given, otherwise at `current`. Needed where the standard's tables do not apply.
            clause: Annex I
            basis: interpreted
            reason: The annex has no place for a maker's figure. We take it where it is given.
            unit: W/m
            min: 0 W/m
            max: 10000 W/m
            absent: the standard's table decides
          rated_current: &rated_current
            says: >-
              The current that the maker permits in this enclosure. Where the standard's tables
              apply too, both must be kept.
            clause: Annex I
            basis: interpreted
            reason: The standard has no place for a maker's rating. We take it where its tables give none.
            unit: A
            min: 1 mA
            max: 100 kA
            absent: no rating from the maker
          in_hot_unit: &in_hot_unit
            says: Whether it runs through the section's hot unit.
            clause: B.3
            basis: interpreted
            reason: A conductor may run anywhere, so it is judged in the hottest air that the section has.
            type: flag
            absent: it does, if there is one

      busbars:
        says: Bare rectangular bars, run horizontally with their broad face vertical.
        item: busbar
        named_by: tag
        absent: no busbars are itemised
        fields:
          tag: {says: What to call the busbar., type: text, absent: it is named by its position}
          description: {says: Free text for the report., type: text, absent: no description}
          height:
            says: The broad side of one bar.
            clause: Table I.3
            basis: stated
            unit: mm
            min: 1 mm
            max: 1000 mm
          thickness:
            says: The narrow side of one bar.
            clause: Table I.3
            basis: stated
            unit: mm
            min: 0.1 mm
            max: 200 mm
          bars: {says: The number of bars a phase., clause: Table I.3, type: integer, min: 1, max: 20, basis: stated}
          phases: {says: The number of loaded phases., clause: G.4, type: integer, min: 1, max: 20, basis: stated}
          length: {says: The average length of a phase., clause: G.4, basis: stated, unit: m, min: 0 m, max: 100 m}
          current:
            says: The current in each phase, at the rated current of its circuit.
            symbol: I
            clause: G.4
            basis: stated
            unit: A
            min: 0 A
            max: 100 kA
            absent: that of its `circuit`
          circuit: {<<: *circuit, clause: G.4}
          material: *material
          loss_per_metre: {<<: *loss_per_metre, clause: G.4}
          rated_current: *rated_current
          in_hot_unit: *in_hot_unit
          conductor_temperature:
            says: The temperature that the bars may reach, 70 °C or 90 °C. At 90 °C they carry more and lose more.
            symbol: Tc
            clause: Table I.4
            basis: stated
            unit: °C
            min: 0 °C
            max: 200 °C
            default: 70 °C
