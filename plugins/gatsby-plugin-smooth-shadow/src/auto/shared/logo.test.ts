import { saysLogo } from "./logo"

test.each(["Logo", "acme-logo.png", "AcmeLogo.jpg", "LOGO_2", "Our logos", "logotype.png"])(
  "%s says logo",
  (text) => {
    expect(saysLogo(text)).toBe(true)
  },
)

test.each(["catalogo.jpg", "CATALOGO", "The blogosphere", "logout.png", "The Logon screen", ""])(
  "%j does not",
  (text) => {
    expect(saysLogo(text)).toBe(false)
  },
)
