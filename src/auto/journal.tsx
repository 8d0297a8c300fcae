import { StaticImage } from "gatsby-plugin-image"
import type { ReactElement } from "react"
import pines from "../images/pines.jpg"

/** A blog page as a theme might write it. It knows nothing of the plugin. */
export function Journal(): ReactElement {
  return (
    <article className="journal">
      <div className="story">
        <div className="row">
          <figure>
            <StaticImage src="../images/neon.jpg" alt="A skyline at night" width={480} />
            <figcaption>A photo casts its own colour.</figcaption>
          </figure>
          <figure>
            <StaticImage
              src="../images/balloon.png"
              alt="A hot-air balloon"
              width={480}
              placeholder="none"
            />
            <figcaption>A cut-out casts its outline.</figcaption>
          </figure>
          <figure>
            <StaticImage src="./screenshot.png" alt="A white form with a blue button" width={480} />
            <figcaption>A screenshot casts grey.</figcaption>
          </figure>
          <figure>
            <StaticImage src="./diagram.png" alt="A line chart" width={480} placeholder="none" />
            <figcaption>A diagram is left alone.</figcaption>
          </figure>
        </div>
        <div className="row">
          <figure>
            <div className="teaser lifting">
              <StaticImage src="../images/lagoon.jpg" alt="A boat on turquoise water" width={480} />
            </div>
            <figcaption>A card keeps its own shadow, and gains a colour.</figcaption>
          </figure>
          <figure>
            <div className="teaser lifting">
              <StaticImage src="../images/citrus.jpg" alt="Slices of orange" width={480} />
            </div>
            <figcaption>Point at it: the site’s hover still lifts it.</figcaption>
          </figure>
          <figure>
            <div className="clipped">
              <img src={pines} alt="Green pines" width={1200} height={900} loading="lazy" />
            </div>
            <figcaption>A plain &lt;img&gt; gets one too, on the parent that clips it.</figcaption>
          </figure>
          <figure>
            <div className="teaser cover lifting">
              <StaticImage
                src="../images/mist.jpg"
                alt="Mountains in mist"
                width={480}
                aspectRatio={2}
              />
              <h2>Morning mist</h2>
            </div>
            <figcaption>A card casts for its cover, too.</figcaption>
          </figure>
        </div>
        <div className="author">
          <StaticImage
            src="../images/citrus.jpg"
            alt="Slices of orange"
            layout="fixed"
            width={56}
            height={56}
          />
          <div>
            <h2>Notes from the road</h2>
            <p>An avatar gets a small, round shadow.</p>
          </div>
        </div>
      </div>
      <figure className="hero">
        <StaticImage
          src="../images/dunes.jpg"
          alt="Orange dunes"
          layout="fullWidth"
          aspectRatio={3}
          transformOptions={{ cropFocus: "center" }}
        />
        <figcaption>A hero is as wide as the window, and gets no shadow.</figcaption>
      </figure>
      <figure>
        <div className="tiles">
          <StaticImage src="../images/aurora.jpg" alt="Northern lights" width={480} />
          <StaticImage src="../images/prism.jpg" alt="Glass beads" width={480} />
          <StaticImage src="../images/pines.jpg" alt="Green pines" width={480} />
          <StaticImage src="../images/neon.jpg" alt="A skyline at night" width={480} />
        </div>
        <figcaption>Tiles touch each other, and get no shadow.</figcaption>
      </figure>
      <figure>
        <div className="slides" role="group" aria-label="Slides" tabIndex={0}>
          <StaticImage src="../images/dunes.jpg" alt="Orange dunes" width={480} />
          <StaticImage src="../images/lagoon.jpg" alt="A boat on turquoise water" width={480} />
          <StaticImage src="../images/prism.jpg" alt="Glass beads" width={480} />
          <StaticImage src="../images/citrus.jpg" alt="Slices of orange" width={480} />
          <StaticImage src="../images/mist.jpg" alt="Mountains in mist" width={480} />
        </div>
        <figcaption>Slides all get the same short shadow, which fits their room.</figcaption>
      </figure>
      <section className="band coral">
        <h2>On a strong colour</h2>
        <p>A tint would look like a stain here, so the shadow only darkens.</p>
        <div className="row">
          <StaticImage src="../images/lagoon.jpg" alt="A boat on turquoise water" width={480} />
          <StaticImage src="../images/pines.jpg" alt="Green pines" width={480} />
          <StaticImage src="../images/citrus.jpg" alt="Slices of orange" width={480} />
          <StaticImage src="../images/mist.jpg" alt="Mountains in mist" width={480} />
        </div>
      </section>
      <section className="band night">
        <h2>After dark</h2>
        <p>On a dark section, a colourful picture has a dim glow.</p>
        <div className="row">
          <StaticImage src="../images/aurora.jpg" alt="Northern lights" width={480} />
          <StaticImage src="../images/neon.jpg" alt="A skyline at night" width={480} />
          <StaticImage
            src="../images/balloon.png"
            alt="A hot-air balloon"
            width={480}
            placeholder="none"
          />
          <StaticImage src="../images/lagoon.jpg" alt="A boat on turquoise water" width={480} />
        </div>
      </section>
    </article>
  )
}
