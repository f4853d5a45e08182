# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 0: Field of application (the preamble)
  - {from: sheet, given: {temperature: 50.4 degC}, checks: {scope.temperature: refused}}
  - {from: sheet, given: {temperature: -70 degC}, checks: {scope.temperature: pass}}
  - {from: sheet, given: {temperature: -70.5 degC}, checks: {scope.temperature: refused}}

  # clause 1.1: Mesh and combined reinforcement
  - from: sheet
    given: {A_s: 20 mm^2, A_sc: 20 mm^2, A_sp: 20 mm^2, A_spc: 20 mm^2}
    expect: {has_bars: true, prestressed: true}
    how: bars and tendons at both faces
  - {from: i_beam, given: {mu_s_fc: 0.4 %, mu_s_ft: 0.4 %}, expect: {has_bars: true}, how: bars spread in the flanges}
  - {from: sheet, given: {mu_s: 0.4 %, mu_sc: 0.4 %}, expect: {has_bars: true}, how: bars given by their ratio}

  # clause 1.6: Permanent formwork
  - {given: {detailing.groove_width: 10.05 mm}, checks: {detailing.grooves_width: fail}}
  - {given: {detailing.groove_depth: 5 mm}, checks: {detailing.grooves_depth: pass}}
  - {given: {detailing.groove_depth: 5.025 mm}, checks: {detailing.grooves_depth: fail}}
  - {given: {detailing.groove_pitch: 100 mm}, checks: {detailing.grooves_pitch: pass}}
  - {given: {detailing.groove_pitch: 100.5 mm}, checks: {detailing.grooves_pitch: fail}}
