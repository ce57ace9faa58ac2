# The conditions on the assembly as a whole.

rules:
  conditions_compared:
    says: The signer has compared these conditions with the standard itself.
    clause: "10.10.4"
    basis: derived
    reason: >-
      The conditions are taken from published summaries of IEC 61439-1:2011, and not from its text.
    source: >-
      The checklist in tugotpwnd/heatcalc and the tests of obadaalkilani02-arch/infinite-app on GitHub,
      electrical-engineering-portal.com, and other public notes.
    require: statements.assessment_conditions_checked
    otherwise:
      effect: verify
      says: The signer has not stated that these conditions were compared with the standard itself.
      remedy: Compare them with the standard, and then state `assessment_conditions_checked`.
  equipped_assembly:
    says: The design is of an assembly with its equipment.
    clause: "10.10.4"
    basis: derived
    reason: >-
      The conditions concern built-in equipment, so an empty enclosure cannot meet them. This is an
      inference, and not from the standard's text.
    require: is_assembly
    otherwise:
      effect: verify
      says: The design is of an empty enclosure, and not of an assembly.
      remedy: The capacity stands, but verifies no assembly. List the equipment, or remove the supplement.
  supply_within_1600:
    says: The assembly carries at most 1600 A, AC or DC.
    clause: "10.10.4.3.1"
    basis: derived
    reason: >-
      The limit of 1600 A for verification by calculation is from published summaries, and not from
      the standard's text.
    when: is_assembly
    require: max(supply.current, conductor_current) <= 1600 A
    otherwise:
      effect: verify
      says: The assembly carries more than 1600 A.
      remedy: Verify by test, or by comparison with a tested design.
  losses_spread_evenly:
    says: The losses are spread about evenly, with no hot unit.
    clause: 10.10.4.3.1 b)
    basis: derived
    reason: >-
      The condition of even losses is from published summaries, and not from the standard's text.
      They name no allowance for a hot unit.
    when: is_assembly
    require: not any(has_hot_unit for sections) and statements.even_losses
    otherwise:
      effect: verify
      says: The losses are uneven, or a section has a hot unit.
      remedy: Spread the losses, or verify by test.
  air_circulates:
    says: The equipment does not hinder the air's circulation.
    clause: 10.10.4.3.1 d)
    basis: derived
    reason: >-
      The condition of free circulation is from published summaries, and not from the standard's
      text.
    when: is_assembly
    require: statements.free_circulation
    otherwise:
      effect: verify
      says: The equipment holds back the circulation of the air.
      remedy: Rearrange the equipment, or verify by test.
  eddy_losses_minimised:
    says: Above 200 A, the layout keeps eddy-current and hysteresis losses to a minimum.
    clause: 10.10.4.3.1 e)
    basis: derived
    reason: >-
      The condition on currents above 200 A is from one published summary, and not from the
      standard's text. We apply it to direct current too.
    when: is_assembly and (supply.current > 200 A or conductor_current > 200 A)
    require: statements.eddy_losses_negligible
    otherwise:
      effect: verify
      says: The current is above 200 A, and the magnetic losses are not stated to be kept to a minimum.
      remedy: Keep the conductors of a circuit together and away from steel, or verify by test.
