format: 1
id: published-inputs
title: The formulas of CIRSOC 501 on inputs that no schedule can state
edition: "2006"
source: J. A. Amado's worked examples (INTI, 2006)
version: 1.0.0
extends: cirsoc-501-2007
