# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 5.32: Embedded parts
  - {given: {detailing.t_embedded: 4.975 mm}, checks: {detailing.plate: fail}}
  - {given: {detailing.d_anchor: 3 mm}, checks: {detailing.plate_anchors: pass}}
  - {given: {detailing.d_anchor: 2.985 mm}, checks: {detailing.plate_anchors: fail}}
  - {given: {detailing.d_anchor: 6 mm}, checks: {detailing.plate_anchors: pass}}
  - {given: {detailing.d_anchor: 6.03 mm}, checks: {detailing.plate_anchors: fail}}

  # clause 5.34: Joints between precast members
  - {given: {detailing.F_cut: 40 kN, detailing.F_anchors: 39.8 kN}, checks: {detailing.joint_anchors: fail}}

  # clause 5.35: Filling of joints
  - {from: sheet, given: {detailing.joint_width: 4.975 mm}, checks: {detailing.joint: fail}}
  - {from: sheet, given: {detailing.joint_width: 37.5 mm}, checks: {detailing.joint: pass}}
  - {from: sheet, given: {detailing.joint_width: 37.6875 mm}, checks: {detailing.joint: fail}}

  # clause 5.36: Meshes in the precompressed zone
  - {from: prestressed_panel, given: {mesh_layers: 1, mesh_layers_ft: 2}, checks: {detailing.prestressed_meshes: fail}}

  # clause 5.37: Extra meshes at the ends of prestressed members
  - from: prestressed_panel
    given: {detailing.end_meshes: 2, detailing.l_end: 248.75 mm}
    checks: {detailing.end_zone: fail}
  - from: prestressed_panel
    given: {detailing.end_meshes: 1, detailing.l_end: 300 mm}
    checks: {detailing.end_zone: fail}
