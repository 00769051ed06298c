format: 1
spec: office
edition: "2026"
title: Example office practice
components:
  hanger:
    P: {unit: kip}
    A: {unit: in^2}
    grade: {choices: [mild, high]}
    exposed: {type: boolean}
