# yaml-language-server: $schema=../../../schemas/norm.schema.json
format: 1
title: {en: "As printed, with every correction undone", ru: "Как напечатано, без исправлений"}
use_printed: true
