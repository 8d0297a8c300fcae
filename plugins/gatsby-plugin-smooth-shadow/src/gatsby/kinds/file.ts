import { imageOfFile, isImageFile } from "../analysis/image"
import { withFinishedSchema } from "../internals/schema"
import { shadowField } from "./field"
import { addUnlessDefined } from "../schema/last-word"
import type { Kind } from "./kind"

/** False if the site defines the field itself. */
let isOurs = false

export const file: Kind = {
  addResolvers(api) {
    const field = shadowField(api, "SmoothShadow", (node) =>
      isImageFile(node) ? imageOfFile(node) : undefined,
    )
    withFinishedSchema(api, (schema) => (isOurs = addUnlessDefined(schema, "File", field)))
  },
  imagesBehind: (api, deferred) =>
    isOurs
      ? deferred.localImagesOf("File.smoothShadow", () =>
          api.getNodesByType("File").filter(isImageFile),
        )
      : [],
}
