# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 7.9.1: Class of fire hazard
  - {given: {fire.hazard_class: C0}, checks: {fire.hazard: pass}, how: as required}
  - {given: {fire.hazard_class: K1}, checks: {fire.hazard: fail}, how: a worse class}

  # clause 7.9.2: Fire resistance in metros
  - {given: {fire.structure: metro_lining}, expect: {fire.rating_min: 90 min}, how: table 7.9.1}
  - {given: {fire.structure: metro_shaft}, expect: {fire.rating_min: 60 min}, how: table 7.9.1}
  - {given: {fire.structure: metro_lining, fire.rating: 90 min}, checks: {fire.resistance: pass}, how: meets the limit}
  - {given: {fire.structure: metro_lining, fire.rating: 89.5 min}, checks: {fire.resistance: fail}, how: past the limit}
  - {given: {fire.structure: metro_lining}, checks: {fire.resistance: unchecked}, how: the rating is not given}

  # clause 7.9.3: Fire resistance in road and rail tunnels
  - {given: {fire.structure: tunnel_lining, fire.location: urban}, expect: {fire.rating_min: 150 min}, how: table 7.9.2}
  - given: {fire.structure: tunnel_lining, fire.location: underwater}
    expect: {fire.rating_min: 180 min}
    how: table 7.9.2
  - given: {fire.structure: tunnel_portal, fire.location: underwater}
    expect: {fire.rating_min: 90 min}
    how: table 7.9.2

  # clause 7.9.6: Microfibre for fire
  - given: {mix.microfibre: 1 kg/m^3, mix.microfibre_purpose: shrinkage}
    expect: {fire.microfibre: 0 kg/m^3}
    how: no credit for other microfibre
  - {given: {fire.melting_point: 169 degC}, checks: {fire.melting: pass}, how: meets the limit}
  - {given: {fire.melting_point: 170 degC}, checks: {fire.melting: fail}, how: past the limit}
  - {given: {}, checks: {fire.melting: skipped}, how: does not apply}
  - {given: {fire.evaporation_point: 398 degC}, checks: {fire.evaporation: pass}, how: meets the limit}
  - {given: {fire.evaporation_point: 400 degC}, checks: {fire.evaporation: fail}, how: past the limit}
  - {given: {}, checks: {fire.evaporation: skipped}, how: does not apply}
  - {given: {fire.fibre_count: 1000000}, checks: {fire.fineness: pass}, how: meets the limit}
  - {given: {fire.fibre_count: 995000}, checks: {fire.fineness: fail}, how: past the limit}
  - {given: {}, checks: {fire.fineness: skipped}, how: does not apply}
  - {given: {fire.microfibre: 1 kg/m^3}, checks: {fire.dose: pass}, how: meets the limit}
  - {given: {fire.microfibre: 3 kg/m^3}, checks: {fire.dose: pass}, how: meets the limit}
  - {given: {fire.microfibre: 0.995 kg/m^3}, checks: {fire.dose: fail}, how: past the limit}
  - {given: {fire.microfibre: 3.02 kg/m^3}, checks: {fire.dose: fail}, how: past the limit}
  - {given: {}, checks: {fire.dose: skipped}, how: does not apply}

  # clause 7.9.7: Cover for repair after a fire
  - {given: {fire.duration: 91 min, fire.microfibre: 1 kg/m^3}, expect: {fire.cover_min: 40 mm}, how: table 7.9.3}
  - {given: {fire.duration: 150 min, fire.microfibre: 2.9 kg/m^3}, expect: {fire.cover_min: 45 mm}, how: table 7.9.3}
  - {given: {fire.duration: 180 min, fire.microfibre: 3 kg/m^3}, expect: {fire.cover_min: 45 mm}, how: table 7.9.3}
  - {given: {fire.duration: 181 min}, ask: [fire.cover_min], refused: "7.9.3", how: past the last row}
  - given: {A_s: 565 mm^2, A_sc: 565 mm^2, a: 50 mm, a_c: 40 mm}
    expect: {fire.axis_distance: 40 mm}
    how: the bars nearest to a face
  - given: {A_s: 565 mm^2, A_sc: 565 mm^2, a: 35 mm, a_c: 40 mm}
    expect: {fire.axis_distance: 35 mm}
    how: the bars nearest to a face
  - {given: {A_s: 565 mm^2, a: 50 mm, a_c: 40 mm}, expect: {fire.axis_distance: 50 mm}, how: the bars nearest to a face}
  - given: {A_sc: 565 mm^2, a: 30 mm, a_c: 40 mm}
    expect: {fire.axis_distance: 40 mm}
    how: the bars nearest to a face
  - {given: {fire.structure: metro_lining, fire.axis_distance: 35 mm}, checks: {fire.cover: pass}, how: meets the limit}
  - {given: {fire.structure: metro_lining, A_s: 565 mm^2, a: 35 mm}, checks: {fire.cover: pass}, how: meets the limit}
  - given: {fire.structure: metro_lining, fire.axis_distance: 34.8 mm}
    checks: {fire.cover: fail}
    how: past the limit
  - {given: {fire.structure: metro_lining, selection.combined: false}, checks: {fire.cover: skipped}, how: no bars}
  - given: {fire.duration: 90 min, selection.combined: true}
    checks: {fire.cover: unchecked}
    how: the position of the bars is not given

  # clause 7.9.8: Temperature of the bars
  - {given: {fire.bar_temperature: 503 degC}, checks: {fire.bar_heating: fail}, how: past the limit}

  # clause 7.9.11: More than 1 % of fibre
  - given: {fire.structure: metro_lining, mix.mu_f: 1.5 %, fire.tested_or_coated: true}
    checks: {fire.fibre_content: pass}
    how: tested
  - {given: {fire.structure: metro_lining, mix.mu_f: 1.005 %}, checks: {fire.fibre_content: fail}, how: past the limit}
