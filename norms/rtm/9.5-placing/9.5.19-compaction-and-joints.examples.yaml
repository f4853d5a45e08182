# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 9.5.21: Depth of a poker
  - {given: {production.immersion: 2.985 cm}, checks: {production.poker_depth: fail}, how: just under}
  - {given: {production.immersion: 5 cm}, checks: {production.poker_depth: pass}, how: on the limit}
  - {given: {production.immersion: 5.025 cm}, checks: {production.poker_depth: fail}, how: just over}

  # clause 9.5.22: Moving a vibrator
  - given: {production.poker_radius: 300 mm, production.poker_step: 452.25 mm}
    checks: {production.poker_spacing: fail}
    how: just over
  - {given: {production.overlap: 100 mm}, checks: {production.plate_overlap: pass}, how: on the limit}
  - {given: {production.overlap: 99.5 mm}, checks: {production.plate_overlap: fail}, how: just under}

  # clause 9.5.26: Slope of a construction joint
  - {given: {production.joint_angle: 45.225 deg}, checks: {production.joint_slope: fail}, how: just over}
  - {given: {production.joint_angle: 44.8 deg}, checks: {production.joint_slope: fail}, how: just under}

  # clause 9.5.27: Resuming at a joint
  - {given: {production.joint_strength: 1.4925 MPa}, checks: {production.joint_resume: fail}, how: just under}
