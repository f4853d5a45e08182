# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Appendices Д to Ж: standards and forms", ru: "Приложения Д–Ж: стандарты и формы"}

clauses:
  - clause: "Д"
    title: {en: Russian and European test standards, ru: Российские и европейские стандарты на испытания}
    summary:
      en: Pairs the standards for cement (ГОСТ 30515, 30744 and 310.1 with EN 197-1 and 196-1), aggregate (8269.0 and
        8735 with EN 933-2), water (23732 with EN 1008), fresh concrete (7473 and 10181 with EN 12350) and fracture
        (29167 with EN 14651, 14845 and 14889).
      ru: Сопоставлены стандарты на цемент (ГОСТ 30515, 30744 и 310.1 — EN 197-1 и 196-1), заполнители (8269.0 и 8735 —
        EN 933-2), воду (23732 — EN 1008), смеси (7473 и 10181 — EN 12350) и трещиностойкость (29167 — EN 14651, 14845 и
        14889).

  - clause: "Е"
    title: {en: Log of incoming control, ru: Журнал входного контроля}
    summary:
      en: "A quarterly form of fifteen columns: the delivery and its lot, the amounts checked and rejected, the tests,
        and any claim with its outcome."
      ru: "Квартальная форма из пятнадцати граф: поставка и партия, проверенное и забракованное количество, испытания,
        рекламация и меры по ней."

  - clause: "Ж"
    title: {en: Inspection card, ru: Карта контроля}
    summary:
      en: "The mandatory card has four stages: organisation, incoming control, the works and conformity. It ends in a
        finding signed by the inspector and the firm."
      ru: "Обязательная карта охватывает четыре этапа: организацию, входной контроль, производство работ и оценку
        соответствия. Заключение подписывают проверяющий и представитель организации."
