openapi: 3.1.0
info:
  title: Plomada
  version: "1"
  description: Checks masonry schedules against the building code. The server keeps no upload, and no route accepts rules.
  license: {name: Apache-2.0, identifier: Apache-2.0}
paths:
  /api/v1/check:
    post:
      summary: Check one workbook
      description: The answer is what `plomada check` writes with the same options. Text fields may go in the query instead.
      parameters: [$ref: "#/components/parameters/lang"]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
                - $ref: "#/components/schemas/Submission"
                - properties:
                    format: {enum: [json, jsonl, text, html, xlsx, pdf], default: json}
                    all: {type: boolean, default: false, description: List the passes too.}
      responses:
        "200":
          description: The report, whatever its verdict.
          content: &report
            application/json: {schema: {$ref: "#/components/schemas/Report"}}
            application/jsonl: {}
            text/plain: {}
            text/html: {}
            application/pdf: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422":
          description: No schedule could be read. The report's verdict is `unreadable` and its first problem says why.
          content: *report
        "500": {$ref: "#/components/responses/Failed"}
        "503": {$ref: "#/components/responses/Busy"}
  /api/v1/waivers:
    post:
      summary: Add a waiver to a waiver file, or withdraw one
      parameters: [$ref: "#/components/parameters/lang"]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                waivers: {type: string, format: binary, description: The file so far. Without it a new one is started.}
                finding: {type: string, description: "The YAML of a waiver, without its name, reason and date."}
                name: {type: string}
                reason: {type: string}
                date: {type: string, format: date}
                withdraw: {type: integer, description: "The place of the waiver to take out, from 0. Nothing is then added."}
      responses:
        "200": {description: The new file., content: {application/yaml: {}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Busy"}
  /api/v1/packs:
    get:
      summary: List the rule packs in force
      parameters: [$ref: "#/components/parameters/lang"]
      responses:
        "200":
          description: The packs, by id.
          content:
            application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Pack"}}}
  /api/v1/template:
    get:
      summary: Download a blank workbook
      parameters:
        - $ref: "#/components/parameters/lang"
        - {name: code, in: query, schema: {type: string}, description: A pack. Without it the seismic zone selects one.}
        - {name: full, in: query, schema: {type: boolean}, description: Include the optional sheets and columns.}
      responses:
        "200": {description: The template., content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        "400": {$ref: "#/components/responses/BadRequest"}
  /api/v1/openapi.yaml:
    get:
      summary: This description
      responses:
        "200": {description: The description., content: {application/yaml: {}}}
  /health:
    get:
      summary: Whether the server is ready
      description: The port opens only once every pack is compiled.
      responses:
        "200":
          description: Ready.
          content:
            application/json:
              schema:
                type: object
                properties:
                  status: {const: ready}
                  rules: {enum: [current, stale], description: Stale while the rule files are broken and the last sound ones are used.}
                  defect: {type: string, description: "What is wrong, with file and line."}
  /:
    get:
      summary: The page
      parameters: [$ref: "#/components/parameters/lang"]
      responses:
        "200": {description: The page., content: {text/html: {}}}
  /rules:
    get:
      summary: The page of a pack's rules and coverage
      parameters:
        - $ref: "#/components/parameters/lang"
        - {name: pack, in: query, schema: {type: string}}
        - {name: view, in: query, schema: {enum: [rules, coverage]}}
        - {name: q, in: query, schema: {type: string}, description: "An article, a rule's name or some words."}
      responses:
        "200": {description: The page., content: {text/html: {}}}
        "404": {$ref: "#/components/responses/NotFound"}
  /report:
    post:
      summary: The part of the page that shows a result
      description: For the page's own script; its markup may change in any version.
      parameters: [$ref: "#/components/parameters/lang"]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf:
                - $ref: "#/components/schemas/Submission"
                - properties:
                    status: {$ref: "#/components/schemas/Status"}
                    article: {type: string}
                    level: {type: string}
                    element: {type: string}
                    page: {type: integer, minimum: 0}
      responses:
        "200": {description: One page of findings., content: {text/html: {}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {description: Why no schedule could be read., content: {text/html: {}}}
        "500": {$ref: "#/components/responses/Failed"}
        "503": {$ref: "#/components/responses/Busy"}
  /samples/{name}:
    get:
      summary: A sample workbook
      parameters: [{name: name, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: The workbook., content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        "404": {$ref: "#/components/responses/NotFound"}
  /assets/{name}:
    get:
      summary: A style sheet, script or picture of the page
      parameters: [{name: name, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: The file.}
        "404": {$ref: "#/components/responses/NotFound"}
components:
  parameters:
    lang: {name: lang, in: query, schema: {enum: [es, en]}, description: "Without it, the server's language; for a page, first the browser's."}
  responses:
    BadRequest:
      description: A field, the mapping, the waivers or the earlier submission cannot be used.
      content: &error
        application/json: {schema: {type: object, required: [error], properties: {error: {type: string}}}}
    NotFound: {description: There is no such thing., content: *error}
    TooLarge: {description: The request is past the size limit., content: *error}
    Failed: {description: "The check could not be finished, as when a rule never ends.", content: *error}
    Busy:
      description: Too many uploads are waiting, or memory ran out.
      headers: {Retry-After: {schema: {type: integer}}}
      content: *error
  schemas:
    Submission:
      type: object
      required: [file]
      properties:
        file: {type: string, format: binary, description: The workbook.}
        code: {type: string, description: "The regulation, by id or title."}
        topics: {type: string, description: "Only these topics, with commas between."}
        mapping: {type: string, format: binary}
        waivers: {type: string, format: binary}
        since: {type: string, format: binary, description: An earlier workbook or JSON report.}
    Status: {enum: [pass, fail, missing, review, waived]}
    Topic: {enum: [materials, geometry, detailing, strength, site]}
    Source:
      type: object
      required: [file, sha256]
      properties: {file: &text {type: string}, sha256: *text}
    Pack:
      type: object
      required: [id, version, sha256, name, title, edition]
      properties: {id: *text, version: *text, sha256: *text, name: *text, title: *text, edition: *text, notice: *text, extends: *text, rules: &count {type: integer}}
    Amount:
      type: object
      required: [value, unit]
      properties: {value: {type: number}, unit: {enum: [mm, mm2, N, Nmm, MPa, ""]}}
    Notice:
      type: object
      required: [cell, message]
      properties: {cell: {type: [string, "null"]}, message: *text}
    Finding:
      type: object
      required: [status, pack, article, rule, topic, kind, element, cell, message]
      properties:
        status: {$ref: "#/components/schemas/Status"}
        pack: *text
        article: *text
        rule: *text
        topic: {$ref: "#/components/schemas/Topic"}
        kind: *text
        element: *text
        level: *text
        cell: *text
        actual: {$ref: "#/components/schemas/Amount"}
        comparison: {enum: ["<=", ">=", "<", ">", "=="]}
        limit: {$ref: "#/components/schemas/Amount"}
        ratio: {type: number}
        working: *text
        found: *text
        message: *text
        remedy: *text
        inputs: &texts {type: array, items: *text}
        needs: {type: array, items: {type: object, properties: {sheet: *text, column: *text, cell: *text}}}
        uses: *texts
        waiver: {type: object, properties: {name: *text, reason: *text, date: *text, value: *text, limit: *text}}
    Report:
      type: object
      required: [schemaVersion, source, language, project, packs, topics, topicsLeftOut, verdict, summary, findings, problems, notes, checklist, columns]
      properties:
        schemaVersion: {const: 1}
        source: {$ref: "#/components/schemas/Source"}
        language: {enum: [es, en]}
        project: {type: object, properties: {name: *text, responsible: *text}}
        packs: {type: array, items: {$ref: "#/components/schemas/Pack"}}
        topics: {type: array, items: {$ref: "#/components/schemas/Topic"}}
        topicsLeftOut: {type: array, items: {$ref: "#/components/schemas/Topic"}}
        verdict: {enum: [unreadable, noncompliant, incomplete, compliant]}
        summary:
          type: object
          required: [pass, fail, missing, review]
          properties: {pass: *count, fail: *count, missing: *count, review: *count, waived: *count}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        waivers:
          type: array
          items:
            type: object
            properties:
              {state: {enum: [applied, lapsed, unused]}, rule: *text, kind: *text, element: *text, level: *text, name: *text,
               reason: *text, date: *text, value: *text, limit: *text, message: *text}
        since:
          type: object
          properties:
            source: {$ref: "#/components/schemas/Source"}
            summary:
              type: object
              properties: {new: *count, remains: *count, unverified: *count, waived: *count, removed: *count, inapplicable: *count, fixed: *count}
            changes:
              type: array
              items:
                type: object
                properties:
                  state: {enum: [new, remains, unverified, waived, removed, inapplicable, fixed]}
                  pack: *text
                  article: *text
                  rule: *text
                  kind: *text
                  element: *text
                  level: *text
                  before: {$ref: "#/components/schemas/Status"}
                  now: {$ref: "#/components/schemas/Status"}
                  cell: *text
                  message: *text
        problems: {type: array, items: {$ref: "#/components/schemas/Notice"}}
        notes: {type: array, items: {$ref: "#/components/schemas/Notice"}}
        checklist:
          type: array
          items: {type: object, properties: {pack: *text, article: *text, reason: {enum: [unstated, manual, unavailable]}, message: *text}}
        columns:
          type: array
          items: {type: object, properties: {cell: *text, header: *text, kind: *text, field: *text, meaning: *text}}
