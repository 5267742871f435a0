openapi: 3.1.0
info:
  title: ngx-treelist server protocol
  version: '1'
  license: { name: MIT, identifier: MIT }
  description: |
    Reads and edits one hierarchy that is too large for the browser. Nothing here depends on what the rows hold.

    - **Reads** that take a query are `POST`s, because filters outgrow a URL. They change nothing and may be
      repeated freely.
    - **Writes** are atomic and carry an `Idempotency-Key`. Each success is one `Commit`, which is both the reply and
      an event of the change feed.
    - **Sequence.** Commits are numbered without gaps. A read's `sequence` is the last commit that it includes, so a
      reply is stale if a commit with a higher number has touched its rows.
    - **Errors** are a `Problem`. After a 503 or a lost reply, repeat the same request, writes included.
servers:
  - url: /api/territories
    description: The reference server's one hierarchy.
security: []

paths:
  /children:
    post:
      operationId: listChildren
      summary: A block of one parent's children
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/BlockRequest' } } }
      responses:
        '200':
          description: The block. Past the end it has no rows.
          content: { application/json: { schema: { $ref: '#/components/schemas/Block' } } }
        default: { $ref: '#/components/responses/Problem' }

  /search:
    post:
      operationId: search
      summary: The first matches, with their ancestors
      description: |
        The top of the list as it looks with every ancestor of a match expanded. The rows under each parent are
        the start of that parent's block at offset 0; `/children` with the same query gives the rest.
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/SearchRequest' } } }
      responses:
        '200':
          description: Rows in display order.
          content: { application/json: { schema: { $ref: '#/components/schemas/SearchResult' } } }
        default: { $ref: '#/components/responses/Problem' }

  /locate:
    post:
      operationId: locate
      summary: Where a row is under a query
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/LocateRequest' } } }
      responses:
        '200':
          description: The way from a root down to the row.
          content: { application/json: { schema: { $ref: '#/components/schemas/Location' } } }
        default: { $ref: '#/components/responses/Problem' }

  /totals:
    post:
      operationId: computeTotals
      summary: Totals of the rows that a query shows below a parent
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/TotalsRequest' } } }
      responses:
        '200':
          description: The totals, in the order asked for.
          content: { application/json: { schema: { $ref: '#/components/schemas/Totals' } } }
        default: { $ref: '#/components/responses/Problem' }

  /values:
    post:
      operationId: listValues
      summary: A field's distinct values, for a filter checklist
      description: Looks at the rows that match the query, leaving out the filters on this field itself.
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/ValuesRequest' } } }
      responses:
        '200':
          description: The values in ascending order, blank last.
          content: { application/json: { schema: { $ref: '#/components/schemas/DistinctValues' } } }
        default: { $ref: '#/components/responses/Problem' }

  /rows:
    post:
      operationId: create
      summary: Add a row
      parameters: [{ $ref: '#/components/parameters/IdempotencyKey' }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Create' } } }
      responses:
        '200': { $ref: '#/components/responses/Commit' }
        default: { $ref: '#/components/responses/Problem' }

  /rows/{key}:
    get:
      operationId: getRow
      summary: One row
      parameters: [{ $ref: '#/components/parameters/Key' }]
      responses:
        '200':
          description: The row, with unfiltered counts.
          content: { application/json: { schema: { $ref: '#/components/schemas/RowResult' } } }
        default: { $ref: '#/components/responses/Problem' }
    patch:
      operationId: update
      summary: Change some of a row's values
      parameters:
        [{ $ref: '#/components/parameters/Key' }, { $ref: '#/components/parameters/IdempotencyKey' }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Update' } } }
      responses:
        '200': { $ref: '#/components/responses/Commit' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: delete
      summary: Delete a row and its descendants
      parameters:
        - { $ref: '#/components/parameters/Key' }
        - { $ref: '#/components/parameters/IdempotencyKey' }
        - { name: version, in: query, required: true, schema: { $ref: '#/components/schemas/Version' } }
        - { name: descendantCount, in: query, schema: { $ref: '#/components/schemas/ExpectedDescendants' } }
      responses:
        '200': { $ref: '#/components/responses/Commit' }
        default: { $ref: '#/components/responses/Problem' }

  /rows/{key}/undelete:
    post:
      operationId: undelete
      summary: Undo a delete
      description: The row and those that went with it return to their places, with their keys and versions.
      parameters:
        [{ $ref: '#/components/parameters/Key' }, { $ref: '#/components/parameters/IdempotencyKey' }]
      responses:
        '200': { $ref: '#/components/responses/Commit' }
        default: { $ref: '#/components/responses/Problem' }

  /move:
    post:
      operationId: move
      summary: Move rows with their descendants
      parameters: [{ $ref: '#/components/parameters/IdempotencyKey' }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Move' } } }
      responses:
        '200': { $ref: '#/components/responses/Commit' }
        default: { $ref: '#/components/responses/Problem' }

  /batch:
    post:
      operationId: batch
      summary: Several writes, in order, all or none
      description: |
        Versions are those from before the batch, however often it touches a row. Deleting a row that the batch has
        already deleted with an ancestor does nothing. A refusal lists every invalid value, or else every conflict.
      parameters: [{ $ref: '#/components/parameters/IdempotencyKey' }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Batch' } } }
      responses:
        '200': { $ref: '#/components/responses/Commit' }
        default: { $ref: '#/components/responses/Problem' }

  /changes:
    get:
      operationId: watchChanges
      summary: Everybody's commits, as server-sent events
      description: |
        Each event's `id` is a sequence number, and its data is JSON.

        | Event | Data | Meaning |
        | --- | --- | --- |
        | `ready` | `{ sequence }` | The first event: the stream continues after this commit. |
        | `commit` | `Commit` | The next commit. Each comes once, in order, the client's own included. |
        | `reset` | `{ sequence }` | The missed commits are no longer known, or all rows were replaced. Reload. |

        An idle stream gets a comment line every 15 seconds, by which a client can tell that it is alive. When it
        breaks, open a new one with `after`.
      parameters:
        - name: after
          in: query
          description: The `sequence` of the oldest data that the client holds. Without it the stream starts now.
          schema: { $ref: '#/components/schemas/Sequence' }
        - name: Last-Event-ID
          in: header
          description: Sent by `EventSource` when it reconnects. Overrides `after`.
          schema: { $ref: '#/components/schemas/Sequence' }
      responses:
        '200':
          description: The stream.
          content: { text/event-stream: { schema: { type: string } } }
        default: { $ref: '#/components/responses/Problem' }

components:
  parameters:
    Key: { name: key, in: path, required: true, schema: { type: string } }
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: |
        Unique to this write, such as a UUID. Repeating a write that succeeded returns its first reply and changes
        nothing. A refused write does not use its key up.
      schema: { type: string, pattern: '^[!-~]{8,200}$' }

  responses:
    Commit:
      description: The write is stored.
      content: { application/json: { schema: { $ref: '#/components/schemas/Commit' } } }
    Problem:
      description: The request failed. After a 4xx nothing has changed.
      headers:
        Retry-After: { description: 'With a 503: the seconds to wait.', schema: { type: integer } }
      content: { application/json: { schema: { $ref: '#/components/schemas/Problem' } } }

  schemas:
    Key:
      description: Identifies a row for good. `7` and `"7"` are the same key.
      type: [string, integer]
      maxLength: 200
    ParentKey:
      description: A key, or `null` for the top level.
      type: [string, integer, 'null']
      maxLength: 200
    Version:
      description: Rises when the row is updated or moved. A write names the version that the user saw.
      type: integer
      minimum: 1
    Sequence: { type: integer, minimum: 0, maximum: 9007199254740991 }
    Count: { type: integer, minimum: 0 }
    Limit: { type: integer, minimum: 1, maximum: 1000 }
    Text: { type: string, maxLength: 1000 }
    Value:
      description: A blank is `null`. A date is `YYYY-MM-DD`.
      type: [string, number, boolean, 'null']
    Values:
      description: Values by field name.
      type: object
      maxProperties: 200
    ExpectedDescendants:
      description: How many descendants the user agreed to delete. If there are more by now, that is a conflict.
      type: integer
      minimum: 0

    Row:
      type: object
      required: [key, parentKey, version, childCount, descendantCount, values]
      additionalProperties: false
      properties:
        key: { $ref: '#/components/schemas/Key' }
        parentKey: { $ref: '#/components/schemas/ParentKey' }
        version: { $ref: '#/components/schemas/Version' }
        childCount: { $ref: '#/components/schemas/Count', description: The children that the query shows. }
        descendantCount: { $ref: '#/components/schemas/Count', description: 'All descendants, shown or not.' }
        matches: { type: boolean, description: 'Under a search or filter: whether the row itself matches.' }
        hasMatchBelow:
          { type: boolean, description: 'Under a search or filter: whether a descendant matches.' }
        values: { $ref: '#/components/schemas/Values' }

    Query:
      description: A row matches if it passes the search and every filter. Matches are shown with their ancestors.
      type: object
      additionalProperties: false
      properties:
        sort:
          description: |
            Orders each sibling group. Text is in natural order (`item 2` before `item 10`), blanks are last in both
            directions, and ties keep the stored order.
          type: array
          maxItems: 10
          items:
            type: object
            required: [field, direction]
            additionalProperties: false
            properties:
              field: { $ref: '#/components/schemas/Text' }
              direction: { enum: [asc, desc] }
        search:
          $ref: '#/components/schemas/Text'
          description: |
            Sought anywhere in a field, ignoring case and the spaces around it. Digits are also sought in numbers,
            with or without grouping, and in dates as `YYYY-MM-DD`.
        searchFields:
          description: Where to search, usually the visible columns. By default, every field.
          type: array
          maxItems: 200
          items: { $ref: '#/components/schemas/Text' }
        filters: { type: array, maxItems: 50, items: { $ref: '#/components/schemas/Filter' } }
        includeDescendants: { type: boolean, description: Also show everything below a match. }
    Filter:
      type: object
      required: [field, conditions]
      additionalProperties: false
      properties:
        field: { $ref: '#/components/schemas/Text' }
        logic: { enum: [and, or], default: and }
        conditions: { type: array, maxItems: 20, items: { $ref: '#/components/schemas/Condition' } }
    Condition:
      description: |
        `blank` and `notBlank` take no value, `in` takes an array, and the others a value of the field's type.
        `contains`, `notContains`, `startsWith` and `endsWith` are for text fields. Comparisons of text ignore case,
        except `in`, which takes the exact values of `/values`. A blank passes only `blank`, `notEquals`,
        `notContains`, and an `in` that lists `null`. A condition whose value is missing or blank is ignored.
      type: object
      required: [operator]
      additionalProperties: false
      properties:
        operator:
          enum:
            [
              contains,
              notContains,
              startsWith,
              endsWith,
              equals,
              notEquals,
              lessThan,
              lessOrEqual,
              greaterThan,
              greaterOrEqual,
              blank,
              notBlank,
              in,
            ]
        value:
          type: [string, number, boolean, 'null', array]
          maxLength: 1000
          maxItems: 10000
          items: { $ref: '#/components/schemas/Value' }

    BlockRequest:
      type: object
      additionalProperties: false
      properties:
        parentKey: { $ref: '#/components/schemas/ParentKey', default: null }
        offset: { type: integer, minimum: 0, default: 0 }
        limit: { $ref: '#/components/schemas/Limit', default: 100 }
        query: { $ref: '#/components/schemas/Query', default: {} }
        neighbour:
          description: |
            A sibling next to the block, from which the server can go on instead of skipping `offset` rows. It is
            ignored if it is no longer there, or if `count` is not the present count of the siblings. A client sends
            it only once a reply has had `takesNeighbour`.
          type: object
          additionalProperties: false
          required: [key, side, count]
          properties:
            key: { $ref: '#/components/schemas/Key' }
            side: { enum: [before, after], description: 'Where it lies, seen from the block.' }
            count: { $ref: '#/components/schemas/Count' }
    Block:
      type: object
      required: [sequence, count, rows]
      properties:
        takesNeighbour: { type: boolean, description: Whether a request for a block may name a `neighbour`. }
        sequence: { $ref: '#/components/schemas/Sequence' }
        count:
          {
            $ref: '#/components/schemas/Count',
            description: All of the parent's children that the query shows.,
          }
        rows: { type: array, items: { $ref: '#/components/schemas/Row' } }

    SearchRequest:
      type: object
      required: [query]
      additionalProperties: false
      properties:
        query: { $ref: '#/components/schemas/Query' }
        limit: { $ref: '#/components/schemas/Limit', default: 100 }
    SearchResult:
      type: object
      required: [sequence, count, matchCount, truncated, rows]
      properties:
        sequence: { $ref: '#/components/schemas/Sequence' }
        count: { $ref: '#/components/schemas/Count', description: The roots that the query shows. }
        matchCount: { $ref: '#/components/schemas/Count', description: The matches in the whole hierarchy. }
        truncated: { type: boolean, description: More rows follow these. }
        rows: { type: array, items: { $ref: '#/components/schemas/Row' } }

    LocateRequest:
      type: object
      required: [key]
      additionalProperties: false
      properties:
        key: { $ref: '#/components/schemas/Key' }
        query: { $ref: '#/components/schemas/Query', default: {} }
    Location:
      type: object
      required: [sequence, path]
      properties:
        sequence: { $ref: '#/components/schemas/Sequence' }
        path:
          description: The root first and the row last, or `null` if the query hides the row.
          type: [array, 'null']
          items:
            type: object
            required: [index, row]
            properties:
              index: { $ref: '#/components/schemas/Count', description: The row's offset among its siblings. }
              row: { $ref: '#/components/schemas/Row' }

    RowResult:
      type: object
      required: [sequence, row]
      properties:
        sequence: { $ref: '#/components/schemas/Sequence' }
        row: { $ref: '#/components/schemas/Row' }

    TotalsRequest:
      type: object
      required: [totals]
      additionalProperties: false
      properties:
        parentKey: { $ref: '#/components/schemas/ParentKey', default: null }
        scope:
          description: '`branch` is the descendants and the parent itself.'
          enum: [descendants, children, branch]
          default: descendants
        query: { $ref: '#/components/schemas/Query', default: {} }
        totals:
          description: Blanks are left out, also by `count`. `sum` and `average` are for numbers.
          type: array
          minItems: 1
          maxItems: 100
          items:
            type: object
            required: [field, aggregate]
            additionalProperties: false
            properties:
              field: { $ref: '#/components/schemas/Text' }
              aggregate: { enum: [sum, average, count, min, max] }
              over:
                {
                  enum: [rows, leaves],
                  description: '`leaves` takes only rows that have no children at all.',
                }
    Totals:
      type: object
      required: [sequence, rowCount, totals]
      properties:
        sequence: { $ref: '#/components/schemas/Sequence' }
        rowCount: { $ref: '#/components/schemas/Count' }
        totals:
          type: array
          items:
            type: object
            required: [field, aggregate, value]
            properties:
              field: { type: string }
              aggregate: { type: string }
              value:
                $ref: '#/components/schemas/Value'
                description: Of no values, `count` is 0 and the others are `null`.

    ValuesRequest:
      type: object
      required: [field]
      additionalProperties: false
      properties:
        field: { $ref: '#/components/schemas/Text' }
        contains:
          { $ref: '#/components/schemas/Text', description: What was typed into the checklist's search box. }
        limit: { $ref: '#/components/schemas/Limit', default: 100 }
        query: { $ref: '#/components/schemas/Query', default: {} }
    DistinctValues:
      type: object
      required: [sequence, truncated, values]
      properties:
        sequence: { $ref: '#/components/schemas/Sequence' }
        truncated: { type: boolean, description: There are more values than `limit`. }
        values:
          type: array
          items:
            type: object
            required: [value, count]
            properties:
              value: { $ref: '#/components/schemas/Value' }
              count: { $ref: '#/components/schemas/Count' }

    Create:
      type: object
      required: [values]
      additionalProperties: false
      properties:
        type: { const: create }
        tempKey:
          $ref: '#/components/schemas/Key'
          description: The client's name for the row. Later operations of a batch may use it as a key, at version 1.
        parentKey: { $ref: '#/components/schemas/ParentKey' }
        position: { enum: [first, last], description: 'Among its siblings. By default, last.' }
        values: { $ref: '#/components/schemas/Values' }
    Update:
      type: object
      required: [version, values]
      additionalProperties: false
      properties:
        type: { const: update }
        key: { $ref: '#/components/schemas/Key', description: In a batch; otherwise the path gives it. }
        version: { $ref: '#/components/schemas/Version' }
        values:
          { $ref: '#/components/schemas/Values', description: Fields that are left out keep their values. }
    Delete:
      type: object
      required: [key, version]
      additionalProperties: false
      properties:
        type: { const: delete }
        key: { $ref: '#/components/schemas/Key' }
        version: { $ref: '#/components/schemas/Version' }
        descendantCount: { $ref: '#/components/schemas/ExpectedDescendants' }
    Undelete:
      type: object
      required: [key]
      additionalProperties: false
      properties:
        type: { const: undelete }
        key: { $ref: '#/components/schemas/Key' }
    Move:
      description: |
        The rows land side by side, in the order of `keys`; one that is below another of them stays there. `into`
        makes them the target's last children. With no target, `before` makes them the first roots, and the other
        positions the last.
      type: object
      required: [keys, targetKey, position]
      additionalProperties: false
      properties:
        type: { const: move }
        keys: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/Key' } }
        versions:
          description: One for each key. Without them the rows move whatever has happened to them since.
          type: array
          items: { $ref: '#/components/schemas/Version' }
        targetKey: { $ref: '#/components/schemas/ParentKey' }
        position: { enum: [before, after, into] }
    Batch:
      type: object
      required: [operations]
      additionalProperties: false
      properties:
        operations:
          description: Together they may name 1,000 rows, counting each key of a move.
          type: array
          minItems: 1
          maxItems: 1000
          items:
            type: object
            required: [type]
            properties:
              type: { enum: [create, update, delete, undelete, move] }
            allOf:
              - if: { required: [type], properties: { type: { const: create } } }
                then: { $ref: '#/components/schemas/Create' }
              - if: { required: [type], properties: { type: { const: update } } }
                then: { $ref: '#/components/schemas/Update', required: [key] }
              - if: { required: [type], properties: { type: { const: delete } } }
                then: { $ref: '#/components/schemas/Delete' }
              - if: { required: [type], properties: { type: { const: undelete } } }
                then: { $ref: '#/components/schemas/Undelete' }
              - if: { required: [type], properties: { type: { const: move } } }
                then: { $ref: '#/components/schemas/Move' }

    Commit:
      type: object
      required: [sequence, idempotencyKey, changes, ancestors]
      properties:
        sequence: { $ref: '#/components/schemas/Sequence' }
        idempotencyKey: { type: string, description: By this a client knows its own writes in the feed. }
        changes: { type: array, items: { $ref: '#/components/schemas/Change' } }
        ancestors:
          description: The final, unfiltered counts of each row that gained or lost descendants.
          type: array
          items:
            type: object
            required: [key, childCount, descendantCount]
            properties:
              key: { $ref: '#/components/schemas/ParentKey' }
              childCount: { $ref: '#/components/schemas/Count' }
              descendantCount: { $ref: '#/components/schemas/Count' }
    Change:
      description: Apply them in order. Descendants that go along with a row get no change of their own.
      type: object
      required: [type, operation, row]
      additionalProperties: false
      properties:
        type: { enum: [created, updated, deleted, undeleted, moved] }
        operation: { $ref: '#/components/schemas/OperationIndex' }
        row:
          { $ref: '#/components/schemas/Row', description: 'Just after the change, or just before a delete.' }
        tempKey: { $ref: '#/components/schemas/Key', description: 'Of `created`, if one was given.' }
        fields:
          { type: array, items: { type: string }, description: 'Of `updated`: the fields that were set.' }
        previousParentKey: { $ref: '#/components/schemas/ParentKey', description: Of `moved`. }
    OperationIndex:
      { type: integer, minimum: 0, description: 'The index in a batch, and 0 for any other write.' }

    Problem:
      description: |
        | Status | `code` | Meaning |
        | --- | --- | --- |
        | 400 | `badRequest` | The request does not fit this document, or its query does not fit the fields. |
        | 403 | `forbidden` | Not allowed. |
        | 404 | `notFound` | No such row. To a read, a deleted row does not exist. |
        | 409 | `conflict` | Somebody else got there first; see `conflicts`. |
        | 409 | `cycle` | A move's target is one of the moved rows, or below one. |
        | 413 | `tooLarge` | The body is too large. |
        | 415 | `unsupportedMediaType` | The body is not JSON. |
        | 422 | `invalid` | Values were refused; see `errors`. |
        | 422 | `idempotencyKeyReused` | The key belongs to a different write. |
        | 500 | `internal` | A fault in the server. |
        | 503 | `unavailable` | Try again after `Retry-After`. |
        | 504 | `timeout` | The request took too long and was abandoned. Repeating it will not help. |
      type: object
      required: [code, message]
      additionalProperties: false
      properties:
        code: { type: string }
        message: { type: string, description: Fit to show to the user. }
        errors:
          type: array
          items:
            type: object
            required: [operation, field, message]
            properties:
              operation: { $ref: '#/components/schemas/OperationIndex' }
              field: { type: string }
              message: { type: string }
        conflicts:
          type: array
          items:
            type: object
            required: [operation, key, reason, current]
            properties:
              operation: { $ref: '#/components/schemas/OperationIndex' }
              key:
                {
                  $ref: '#/components/schemas/Key',
                  description: 'The row at fault, which may be a parent or a target.',
                }
              reason:
                description: |
                  - `changed`: its version differs. To overwrite, write again with `current.version`.
                  - `deleted`: it is gone. From an undelete, this is the ancestor to bring back first.
                  - `descendantsAdded`: it has more descendants than the delete expected.
                  - `notDeleted`: there is nothing to undelete.
                enum: [changed, deleted, descendantsAdded, notDeleted]
              current:
                description: The row as it is stored, or `null` if it is deleted.
                oneOf: [{ $ref: '#/components/schemas/Row' }, { type: 'null' }]
