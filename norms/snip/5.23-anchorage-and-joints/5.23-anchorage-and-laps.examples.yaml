# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 5.24: Simple supports of flat members
  - {given: {detailing.support_wires: 1}, checks: {detailing.anchoring_wires: fail}}
  - {from: sheet, given: {detailing.l_sup: 75 mm}, checks: {detailing.bearing_length: pass}}
  - {from: sheet, given: {detailing.l_sup: 74.625 mm}, checks: {detailing.bearing_length: fail}}
  - {from: sheet, given: {h: 12 mm, detailing.l_sup: 40 mm}, checks: {detailing.bearing_length: pass}}
  - {from: sheet, given: {h: 12 mm, detailing.l_sup: 39.8 mm}, checks: {detailing.bearing_length: fail}}
  - {from: sheet, given: {mesh: "8-1,2", detailing.l_sup1: 36 mm}, checks: {detailing.support_anchorage: pass}}
  - {from: sheet, given: {mesh: "8-1,2", detailing.l_sup1: 35.82 mm}, checks: {detailing.support_anchorage: fail}}
  - {from: sheet, given: {A_s: 5Ø6, detailing.l_sup1: 90 mm}, checks: {detailing.support_anchorage: pass}}
  - {from: sheet, given: {A_s: 5Ø6, detailing.l_sup1: 89.55 mm}, checks: {detailing.support_anchorage: fail}}

  # clause 5.25: Anchorage of bars
  - from: narrow_rib
    given: {rebar: A240, concrete_kind: fine_Be}
    expect: {anchorage.l_an: 386.471 mm}
    how: l_an = (1.2 * 225 / 15.3 + 11 + 10) * 10
  - from: narrow_rib
    given: {rebar: A300, A_s: 1Ø14, R_b: 30 MPa}
    expect: {anchorage.l_an: 280 mm}
    how: l_an = 20 * 14
  - {from: narrow_rib, given: {A_s: 1Ø6, anchorage.l: 250 mm}, checks: {anchorage.bars: pass}}
  - {from: narrow_rib, given: {A_s: 1Ø6, anchorage.l: 248.75 mm}, checks: {anchorage.bars: fail}}

  # clause 5.26: Where there is no room for anchorage
  - {given: {d_s: 6 mm, detailing.bend_diameter: 59.7 mm}, checks: {detailing.bend: fail}}
  - {given: {d_s: 6 mm, detailing.l_straight: 30 mm}, checks: {detailing.before_bend: pass}}
  - {given: {d_s: 6 mm, detailing.l_straight: 29.85 mm}, checks: {detailing.before_bend: fail}}

  # clause 5.27: Curtailment of meshes
  - {given: {mesh: "12,5-0,5", detailing.l_curtail: 9.95 mm}, checks: {detailing.curtailment: fail}}

  # clause 5.29: Laps of meshes
  - {given: {detailing.lap_share: 50.25 %}, checks: {detailing.staggered_laps: fail}}
  - {given: {mesh_kind: woven, detailing.lap: 100 mm}, checks: {detailing.tension_lap: pass}}
  - {given: {mesh_kind: woven, detailing.lap: 99.5 mm}, checks: {detailing.tension_lap: fail}}
  - {given: {mesh_kind: welded, detailing.lap: 60 mm}, checks: {detailing.tension_lap: pass}}
  - {given: {mesh_kind: welded, detailing.lap: 59.7 mm}, checks: {detailing.tension_lap: fail}}
  - {given: {mesh_kind: woven, detailing.lap_c: 50 mm}, checks: {detailing.compression_lap: pass}}
  - {given: {mesh_kind: woven, detailing.lap_c: 49.75 mm}, checks: {detailing.compression_lap: fail}}
  - {given: {mesh_kind: welded, detailing.lap_c: 30 mm}, checks: {detailing.compression_lap: pass}}
  - {given: {mesh_kind: welded, detailing.lap_c: 29.85 mm}, checks: {detailing.compression_lap: fail}}
  - {given: {mesh_kind: woven, detailing.lap_wires: 6}, checks: {detailing.wires_in_lap: pass}}
  - {given: {mesh_kind: woven, detailing.lap_wires: 5}, checks: {detailing.wires_in_lap: fail}}
  - {given: {mesh_kind: welded, detailing.lap_wires: 4}, checks: {detailing.wires_in_lap: pass}}
  - {given: {mesh_kind: welded, detailing.lap_wires: 3}, checks: {detailing.wires_in_lap: fail}}
