# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 5.3: Thickness of walls and flanges
  - {from: sheet, given: {h: 30 mm}, checks: {scope.wall: pass, detailing.thick_parts: skipped}}
  - {from: sheet, given: {h: 30.2 mm}, checks: {scope.wall: refused}}
  - {from: sheet, given: {h: 15 mm}, checks: {detailing.least_wall: pass}}
  - {from: sheet, given: {h: 14.9 mm}, checks: {detailing.least_wall: fail}}
  - {from: panel, given: {b: 60 mm}, checks: {scope.wall: pass, detailing.thick_parts: fail}}
  - from: panel
    without: [b_fc, t_fc]
    given: {b_ft: 200 mm, t_ft: 22 mm}
    expect: {t_wall: 22 mm, t_least: 22 mm}
    how: an inverted tee
  - {from: i_beam, given: {b: 50 mm}, expect: {t_wall: 25 mm, t_least: 18 mm}, how: thin flanges on a rib}
  - {from: i_beam, given: {t_fc: 50 mm}, expect: {t_wall: 20 mm}, how: a thin web between ribs}
  - {from: panel, given: {t_fc: 28 mm, b: 20 mm}, expect: {t_wall: 28 mm}, how: "the flange, however thin the rib"}
  - from: panel
    without: [b_fc, t_fc]
    given: {b_ft: 200 mm, t_ft: 28 mm, b: 20 mm}
    expect: {t_wall: 28 mm}
    how: the same upside down
  - {from: i_beam, given: {t_fc: 50 mm, t_ft: 70 mm}, checks: {scope.flange: pass}}
  - {from: i_beam, given: {t_fc: 49.9 mm}, checks: {scope.flange: refused}}
  - {from: i_beam, given: {t_ft: 69.9 mm}, checks: {scope.flange: refused}}
  - {from: i_beam, given: {t_fc: 30 mm, t_ft: 30 mm}, checks: {scope.flange: pass}}
