import type {
  CreateBabelConfigArgs,
  CreateResolversArgs,
  CreateWebpackConfigArgs,
  Node,
} from "gatsby"
import type { Image } from "../analysis/image"
import type { Api } from "../state"

/** The queries of deferred and server-rendered pages. Fields are written `Type.field`. */
export interface DeferredQueries {
  selectsField(field: string): boolean
  /** Finds the images of these fields, by running only the part of each query that leads to them. */
  collectImages(fields: string[]): Promise<Image[]>
  /** Lists every local image, which needs no query, and any crops that the queries ask for. */
  collectLocalImages(field: string, files: () => Node[]): Promise<Image[]>
}

/** One part of the plugin, such as a source of images or `auto`, and what it does in each of Gatsby's hooks. */
export interface Feature {
  /** Called first, in each process. */
  start?(api: Api): void
  addResolvers?(api: Api<CreateResolversArgs>): void
  configureBabel?(api: Api<CreateBabelConfigArgs>): void
  configureWebpack?(api: Api<CreateWebpackConfigArgs>): void
  /** Called once, as `gatsby develop` starts its server. */
  watch?(api: Api): void
  /** Lists every image for which these queries could need a shadow. */
  listDeferredImages?(api: Api, deferred: DeferredQueries): Image[] | Promise<Image[]>
}
