# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Compaction, joints and curing", ru: "Уплотнение, рабочие швы и уход"}

clauses:
  - clause: "9.5.19"
    title: {en: Compacting tools, ru: Средства уплотнения}
    summary:
      en: Ordinary vibrating screeds, rollers, and surface and immersion vibrators level and compact the mix.
      ru: Разравнивают и уплотняют обычными виброрейками, виброкатками, площадочными и глубинными вибраторами.

  - clause: "9.5.20"
    title: {en: Time of vibration, ru: Время вибрирования}
    summary:
      en: Trials fix it for the mix's workability, separately for horizontal and vertical members. It always stops short
        of segregation.
      ru: Его находят пробами под подвижность смеси, отдельно для горизонтальных и вертикальных конструкций. До
        расслоения доводить нельзя.

  - clause: "9.5.21"
    title: {en: Depth of a poker, ru: Погружение глубинного вибратора}
    summary:
      en: A poker thin enough to pass between the bars enters the layer below by 3–5 cm, before that layer starts to
        set.
      ru: Вибратор, проходящий между стержнями, заглубляют на 3–5 см в нижний слой, пока тот не начал схватываться.
    quantities:
      production.immersion:
        title: {en: Depth of the poker in the layer below, ru: Заглубление вибратора в нижний слой}
        symbol: h_v
        unit: cm
        sign: nonnegative
        plausible: [0, 25]
    checks:
      production.poker_depth:
        title: {en: Depth of a poker, ru: Погружение вибратора}
        kind: requirement
        when: given(production.immersion)
        require: 3 cm <= production.immersion <= 5 cm
    examples:
      - {given: {production.immersion: 3 cm}, checks: {production.poker_depth: pass}, how: on the limit}

  - clause: "9.5.22"
    title: {en: Moving a vibrator, ru: Перестановка вибратора}
    summary:
      en: A poker moves by at most 1.5 times its radius of action. A surface vibrator overlaps the compacted strip by
        100 mm.
      ru: Глубинный вибратор переставляют не дальше 1,5 радиуса действия. Площадочный заходит на уплотнённую полосу на
        100 мм.
    quantities:
      production.poker_step:
        title: {en: Step of the poker, ru: Шаг перестановки глубинного вибратора}
        symbol: s_v
        unit: mm
        sign: positive
        plausible: [80, 3000]
      production.poker_radius:
        title: {en: Radius of action of the poker, ru: Радиус действия глубинного вибратора}
        symbol: r_v
        unit: mm
        sign: positive
        plausible: [80, 2000]
      production.overlap:
        title: {en: Overlap of the surface vibrator, ru: Перекрытие площадкой вибратора}
        symbol: c_v
        unit: mm
        sign: nonnegative
        plausible: [20, 1000]
    checks:
      production.poker_spacing:
        title: {en: Step of a poker, ru: Шаг глубинного вибратора}
        kind: requirement
        when: given(production.poker_step)
        require: production.poker_step <= 1.5 * production.poker_radius
      production.plate_overlap:
        title: {en: Overlap of a surface vibrator, ru: Перекрытие площадочным вибратором}
        kind: requirement
        when: given(production.overlap)
        require: production.overlap >= 100 mm
    examples:
      - given: {production.poker_radius: 300 mm, production.poker_step: 450 mm}
        checks: {production.poker_spacing: pass}
        how: 1.5 * 300

  - clause: "9.5.23"
    title: {en: Bays of a floor, ru: Карты перекрытия}
    summary:
      en: A bay is bounded by the supporting beams between column lines and is cast without a break or a joint.
      ru: Карту ограничивают несущими балками между осями колонн и бетонируют без перерывов и швов.

  - clause: "9.5.24"
    title: {en: Joints in walls, ru: Рабочие швы в стенах}
    summary:
      en: Joints lie on column lines and at floor level, as agreed with the designer, and each storey-high panel is cast
        in one go.
      ru: Швы по согласованию с проектировщиком ставят по осям колонн и в уровне перекрытия, а участок на высоту этажа
        бетонируют за один раз.

  - clause: "9.5.25"
    title: {en: Joints elsewhere, ru: Швы в прочих случаях}
    summary:
      en: With no columns or beams, the method statement places the joints and the designer agrees them.
      ru: Если колонн и балок нет, швы назначают в ППР и согласуют с проектировщиком.

  - clause: "9.5.26"
    title: {en: Slope of a construction joint, ru: Наклон рабочего шва}
    summary:
      en: The face of a joint lies at 45° to the face of the member. No tolerance is stated, so the angle to give is the
        one specified.
      ru: Шов наклоняют под 45° к поверхности конструкции. Допуск не указан, поэтому задают проектный угол.
    quantities:
      production.joint_angle:
        title: {en: Specified angle of a joint to the face, ru: Проектный угол шва к поверхности}
        symbol: α_j
        unit: deg
        sign: nonnegative
        plausible: [5, 90]
    checks:
      production.joint_slope:
        title: {en: Slope of a joint, ru: Наклон шва}
        kind: requirement
        when: given(production.joint_angle)
        require: production.joint_angle == 45 deg
    examples:
      - {given: {production.joint_angle: 45 deg}, checks: {production.joint_slope: pass}, how: on the limit}

  - clause: "9.5.27"
    title: {en: Resuming at a joint, ru: Возобновление бетонирования}
    summary:
      en: Work resumes once the concrete at the joint has 1.5 MPa and its laitance has been brushed or blown off.
      ru: Продолжать можно, когда бетон в шве наберёт 1,5 МПа, а цементную плёнку снимут щёткой или воздухом.
    quantities:
      production.joint_strength:
        title: {en: Strength at the joint when work resumes, ru: Прочность в шве при возобновлении работ}
        symbol: R_j
        unit: MPa
        sign: nonnegative
        plausible: [0, 100]
    checks:
      production.joint_resume:
        title: {en: Strength at a joint, ru: Прочность в рабочем шве}
        kind: requirement
        when: given(production.joint_strength)
        require: production.joint_strength >= 1.5 MPa
    examples:
      - {given: {production.joint_strength: 1.5 MPa}, checks: {production.joint_resume: pass}, how: on the limit}

  - clause: "9.5.28"
    title: {en: Control of concreting, ru: Контроль бетонных работ}
    summary:
      en: Conveying, placing, compaction and joints are controlled to 2.8–2.14 of SNiP 3.03.01-87 and logged every
        shift.
      ru: Подачу, укладку, уплотнение и швы проверяют по пп. 2.8–2.14 СНиП 3.03.01-87 с записью в журнале каждую смену.

  - clause: "9.5.29"
    title: {en: Curing, ru: Уход за бетоном}
    summary:
      en: Curing follows 2.15–2.17 of SNiP 3.03.01-87.
      ru: Выдерживание и уход — по пп. 2.15–2.17 СНиП 3.03.01-87.
