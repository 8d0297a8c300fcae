import { fileToImage, isImageFile } from "../analysis/image"
import { onFinalSchema } from "../internals/schema"
import { createField } from "./field"
import { addUnlessDefined } from "../internals/patch-schema"
import type { Feature } from "./feature"

const FIELD = "File.smoothShadow"

export const file: Feature = {
  addResolvers(api) {
    const field = createField(api, "SmoothShadow", (node) =>
      isImageFile(node) ? fileToImage(node) : undefined,
    )
    onFinalSchema(api, (schema) => {
      if (addUnlessDefined(schema, "File", field)) api.state.fields.file = [FIELD]
    })
  },
  listDeferredImages: (api, deferred) =>
    api.state.fields.file.includes(FIELD)
      ? deferred.collectLocalImages(FIELD, () => api.getNodesByType("File").filter(isImageFile))
      : [],
}
