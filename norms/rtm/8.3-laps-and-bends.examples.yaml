# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 8.3.34: Lapped splices
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, rebar: A400, anchorage.lap_share: 30 %, anchorage.stress_ratio: 0.8,
            anchorage.reduction: 10 %}
    expect: {anchorage.l_l_cal: 864 mm, anchorage.l_l: 777.6 mm}
    how: 1.2 * 900 * 0.8 * 0.9
  - {given: {rebar: A400, anchorage.lap_share: 70 %}, expect: {anchorage.alpha_lap: 1.52}, how: 1.2 + 0.8 * 20 / 50}
  - {given: {rebar: A240, anchorage.lap_share: 70 %}, expect: {anchorage.alpha_lap: 1.68}, how: 1.2 + 0.8 * 45 / 75}
  - {given: {rebar: A400, anchorage.lap_share: 100.5 %}, ask: [anchorage.alpha_lap], refused: all the bars}
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, rebar: A400, anchorage.compressed: true, anchorage.stress_ratio: 0.2}
    expect: {anchorage.alpha_lap: 0.9, anchorage.l_l: 324 mm}
    how: 0.4 * 0.9 * 900
  - {given: {anchorage.l_0_an: 150 mm, d_s: 16 mm, rebar: A400}, expect: {anchorage.l_l: 320 mm}, how: 20 * 16}
  - {given: {anchorage.l_0_an: 100 mm, d_s: 8 mm, rebar: A400}, expect: {anchorage.l_l: 250 mm}, how: the floor}
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, rebar: A400, anchorage.lap: 1800 mm}
    checks: {anchorage.lap_length: pass}
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, rebar: A400, anchorage.lap: 1790 mm}
    checks: {anchorage.lap_length: fail}
  - given: {anchorage.lap: 900 mm, d_s: 40 mm, anchorage.l_l: 800 mm}
    checks: {anchorage.lap_diameter: pass, anchorage.lap_length: pass}
  - given: {anchorage.lap: 900 mm, d_s: 40.2 mm}
    checks: {anchorage.lap_diameter: fail, anchorage.lap_length: skipped}
  - given: {anchorage.lap: 900 mm, R_sw: 175 MPa, R_s: 350 MPa, A_s: 1000 mm^2, anchorage.lap_share: 50 %,
            anchorage.stress_ratio: 0.8, anchorage.lap_A_sw: 400 mm^2}
    checks: {anchorage.lap_ties: pass}
    how: 0.5 * 0.5 * 0.8 * 350 * 1000 / 175
  - given: {anchorage.lap: 900 mm, R_sw: 175 MPa, R_s: 350 MPa, A_s: 1000 mm^2, anchorage.lap_share: 50 %,
            anchorage.stress_ratio: 0.8, anchorage.lap_A_sw: 398 mm^2}
    checks: {anchorage.lap_ties: fail}
  - {given: {anchorage.lap: 900 mm, anchorage.compressed: true}, checks: {anchorage.lap_ties: skipped}}
  - given: {anchorage.lap: 900 mm, d_s: 16 mm, anchorage.lap_gap: 64 mm}
    checks: {anchorage.lap_offset: pass}
    how: 4 * 16
  - {given: {anchorage.lap: 900 mm, d_s: 16 mm, anchorage.lap_gap: 64.4 mm}, checks: {anchorage.lap_offset: fail}}
  - given: {anchorage.lap: 900 mm, d_s: 20 mm, anchorage.lap_distance: 40 mm}
    checks: {anchorage.lap_spacing: pass}
    how: 2 * 20
  - {given: {anchorage.lap: 900 mm, d_s: 20 mm, anchorage.lap_distance: 39.8 mm}, checks: {anchorage.lap_spacing: fail}}
  - {given: {anchorage.lap: 900 mm, d_s: 12 mm, anchorage.lap_distance: 30 mm}, checks: {anchorage.lap_spacing: pass}}
  - {given: {anchorage.lap: 900 mm, d_s: 12 mm, anchorage.lap_distance: 29.8 mm}, checks: {anchorage.lap_spacing: fail}}

  # clause 8.3.36: Couplers
  - {given: {R_s: 435 MPa, d_s: 20 mm, anchorage.N_coupler: 136.6 kN}, checks: {anchorage.coupler: fail}}
  - given: {R_sc: 400 MPa, d_s: 20 mm, anchorage.compressed: true, anchorage.N_coupler: 125.7 kN}
    checks: {anchorage.coupler: pass}
    how: 400 * 314.16 = 125.66 kN
  - given: {R_sc: 400 MPa, d_s: 20 mm, anchorage.compressed: true, anchorage.N_coupler: 125.6 kN}
    checks: {anchorage.coupler: fail}

  # clause 8.3.37: Bent bars
  - {given: {rebar: A240, d_s: 20 mm}, expect: {anchorage.d_mandrel_min: 80 mm}, how: 4 * 20}
  - {given: {rebar: A400, d_s: 19.9 mm}, expect: {anchorage.d_mandrel_min: 99.5 mm}, how: 5 * 19.9}
  - {given: {rebar: A400, d_s: 20 mm}, expect: {anchorage.d_mandrel_min: 160 mm}, how: 8 * 20}
  - {given: {rebar: A400, d_s: 16 mm, anchorage.d_mandrel: 80 mm}, checks: {anchorage.mandrel: pass}}
  - {given: {rebar: A400, d_s: 16 mm, anchorage.d_mandrel: 79.5 mm}, checks: {anchorage.mandrel: fail}}
