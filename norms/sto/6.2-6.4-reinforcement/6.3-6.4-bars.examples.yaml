# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.3.2: Kinds and diameters of bars
  - {given: {rebar: A500, d_s: 40 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: B500, d_s: 3 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: B500, d_s: 12 mm}, checks: {detailing.bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: A500, d_s: 5.97 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
  - {given: {rebar: A500, d_s: 40.2 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
  - {given: {rebar: B500, d_s: 2.98 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
  - {given: {rebar: B500, d_s: 12.1 mm}, checks: {detailing.bar_diameter: fail}, how: past the limit}
  - {given: {rebar: K1400, d_s: 15 mm}, checks: {detailing.bar_diameter: skipped}, how: does not apply}
  - {given: {rebar: A500}, checks: {detailing.bar_diameter: skipped}, how: does not apply}
  - {given: {rebar: A500, d_sc: 6 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: A500, d_sc: 40 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: B500, d_sc: 3 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: B500, d_sc: 12 mm}, checks: {detailing.top_bar_diameter: pass}, how: meets the limit}
  - {given: {rebar: A500, d_sc: 5.97 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
  - {given: {rebar: A500, d_sc: 40.2 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
  - {given: {rebar: B500, d_sc: 2.98 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
  - {given: {rebar: B500, d_sc: 12.1 mm}, checks: {detailing.top_bar_diameter: fail}, how: past the limit}
  - {given: {rebar: K1400, d_sc: 15 mm}, checks: {detailing.top_bar_diameter: skipped}, how: does not apply}
  - {given: {rebar: A500}, checks: {detailing.top_bar_diameter: skipped}, how: does not apply}
  - {given: {rebar: A500, A_s: 4Ø12+2Ø5}, checks: {detailing.bar_diameter: fail}, how: the thinner bars are under 6 mm}
  - given: {rebar: A500, A_sc: 4Ø12+2Ø5}
    checks: {detailing.top_bar_diameter: fail}
    how: the thinner bars are under 6 mm
  - given: {rebar: A500, bars: [[0, 50, 6], [90, 50, 40]]}
    checks: {detailing.listed_bar_diameter: pass}
    how: meets both limits
  - given: {rebar: A500, bars: [[0, 50, 5], [90, 50, 20]]}
    checks: {detailing.listed_bar_diameter: fail}
    how: under 6 mm
  - given: {rebar: B500, bars: [[0, 50, 5], [90, 50, 14]]}
    checks: {detailing.listed_bar_diameter: fail}
    how: over 12 mm
  - {given: {rebar: A500}, checks: {detailing.listed_bar_diameter: skipped}, how: does not apply}
  - {given: {rebar_w: A240, d_sw: 6 mm}, checks: {detailing.stirrup_diameter: pass}, how: meets the limit}
  - {given: {rebar_w: B500, d_sw: 12 mm}, checks: {detailing.stirrup_diameter: pass}, how: meets the limit}
  - {given: {rebar: B500, rebar_w: A240, d_sw: 5 mm}, checks: {detailing.stirrup_diameter: fail}, how: under 6 mm}
  - {given: {rebar: A500, rebar_w: B500, d_sw: 14 mm}, checks: {detailing.stirrup_diameter: fail}, how: over 12 mm}

  # clause 6.3.5: Preferred classes
  - {given: {rebar: A240}, checks: {selection.bar_class: fail}, how: not preferred}
  - {given: {rebar: A800}, checks: {selection.bar_class: fail}, how: not preferred}
  - {given: {}, checks: {selection.bar_class: skipped}, how: does not apply}

  # clause 6.3.7: Bars in the cold
  - given: {rebar: A300, selection.steel: St5ps, d_s: 17.9 mm, scope.T_min: -40 degC}
    checks: {selection.bars_in_cold: pass}
    how: meets the limit
  - given: {rebar: A300, selection.steel: St5ps, d_s: 40.2 mm, scope.T_min: -40 degC}
    checks: {selection.bars_in_cold: pass}
    how: meets the limit
  - given: {rebar: A300, selection.steel: other, d_s: 18 mm, scope.T_min: -40 degC}
    checks: {selection.bars_in_cold: pass}
    how: meets the limit
  - given: {rebar: A240, selection.steel: St3sp, d_s: 18 mm, scope.T_min: -40 degC}
    checks: {selection.bars_in_cold: pass}
    how: meets the limit
  - given: {rebar: A300, selection.steel: St5ps, d_s: 18 mm, scope.T_min: -30.2 degC}
    checks: {selection.bars_in_cold: fail}
    how: past the limit
  - given: {rebar: A300, selection.steel: St5ps, d_s: 40 mm, scope.T_min: -35 degC}
    checks: {selection.bars_in_cold: fail}
    how: past the limit
  - given: {rebar: A240, selection.steel: St3kp, d_s: 18 mm, scope.T_min: -30.2 degC}
    checks: {selection.bars_in_cold: fail}
    how: past the limit
  - given: {rebar: A500, selection.steel: St5ps, d_s: 18 mm, scope.T_min: -40.2 degC}
    checks: {selection.bars_in_cold: fail}
    how: past the limit
  - given: {rebar: A300, selection.steel: St5ps, d_s: 18 mm}
    checks: {selection.bars_in_cold: skipped}
    how: does not apply
  - given: {rebar: composite, scope.T_min: -45 degC}
    checks: {selection.bars_in_cold: skipped}
    how: the clause is about steel

  # clause 6.3.8: Lifting loops
  - {given: {detailing.loop_steel: St3ps, detailing.loop_A240: true}, checks: {detailing.loops: pass}, how: allowed}
  - {given: {detailing.loop_steel: St3kp}, checks: {detailing.loops: fail}, how: not allowed}
  - given: {detailing.loop_steel: St3sp, detailing.loop_A240: false}
    checks: {detailing.loops: fail}
    how: another class

  # clause 6.3.9: Lifting loops in winter
  - given: {detailing.loop_steel: St3ps, production.erection_temperature: -40.2 degC}
    checks: {detailing.loops_in_cold: fail}
    how: past the limit
  - given: {detailing.loop_steel: St3sp, production.erection_temperature: -50 degC}
    checks: {detailing.loops_in_cold: skipped}
    how: does not apply

  # clause 6.4.4: Temperature of composite bars
  - given: {durability.composite_temperature: 201 degC}
    checks: {durability.composite_heat: fail}
    how: past the limit
