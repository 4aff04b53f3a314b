package pack

format:  1
id:      "my-norm"
edition: "1"
extends: ["cl-2018"]
title: {es: "La propuesta de 2018, con dos cambios", en: "The 2018 proposal, with two changes"}
evidence: {es: "Una memoria presentada en 2024 y la prensa.", en: "A dossier filed in 2024, and the press."}
provisional: true

sources: resolution: short: {es: "Res. Ex. 1821/2020", en: "Res. Ex. 1821/2020"}
source: "resolution"

factors: material: chain: 2.0
changes: "factors.material.chain": cite: {table: "8"}
