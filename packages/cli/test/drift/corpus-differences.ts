// The public cases whose authors' verdict differs from Routelock's, by reason. These labels are model-labelled.

export const differences = {
  'Senders emit declared keys only, so a rule for other keys affects no value that is sent.': [
    'jsonsubschema/object/test_simple_obj2/L179',
    'jsonsubschema/object/test_simple_obj3/L211',
    'jsonsubschema/object/test_simple_obj5/L271',
    'jsonsubschema/object/test_tricky3/L351',
    'oasdiff/TestRequestPropertyUnevaluatedAdded',
    'oasdiff/TestResponsePropertyUnevaluatedRemoved',
    'oasdiff/TestResponseBodyPropertyNamesRemoved',
  ],
  'A removed optional field validates but loses meaning, which is left for review.': [
    'jsoncompat/property_names_excludes_declared_constraint/response',
    'jsoncompat/openapi/response_anyof_optional_field_removed',
    'jsonsubschema/object/test_property_top1/L561',
  ],
  'Formats are enforced, as zod enforces them. The source takes them for annotations.': [
    'jsoncompat/format_annotation_changed/request',
    'jsoncompat/format_annotation_changed/response',
    'jsonsubschema/object/test_tricky1/L299',
    'jsonsubschema/object/test_tricky2/L326',
    'jsonsubschema/object/test_tricky3/L353',
    'jsonsubschema/object/test_tricky4/L380',
  ],
  'Both versions accept the same values: the member that came or went equals another, or `required` is on an array.': [
    'oasdiff/TestBreaking_AnyOf',
    'oasdiff/TestBreaking_RequestPropertyAnyOfRemoved',
    'oasdiff/TestBreaking_RequestPropertyAllOfAdded',
  ],
  'The source looks at requests only. The wider pattern is also in a response, and there is a witness.': [
    'oasdiff/TestBreaking_GeneralizedPattern',
  ],
  'The server sends a webhook, so promising it a body and adding a field break no receiver.': [
    'oasdiff/TestWebhookOperationChangesDetected',
  ],
  'The document is not valid (`type: int`), so the command exits with 2 and names the place.': [
    'oasdiff/TestBreaking_ReqBodyBecameEnumAndTypeChanged',
  ],
}
