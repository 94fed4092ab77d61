package handout

import (
	"hash/crc32"
	"strconv"
	"strings"
)

// manifest names no schema's location, since a package would then have to carry the schemas.
const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="evenout-{id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>{title}</title>
      <item identifier="lesson" identifierref="player" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="player" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`

// longestTitle is the schema's limit, in signs.
const longestTitle = 200

// manifestOf takes its identifier from the title alone, so that a course takes a mended lesson for the same one.
func manifestOf(title string) string {
	signs := []rune(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff { // XML has no way to write these
			return ' '
		}
		return r
	}, title))
	title = string(signs[:min(len(signs), longestTitle)])
	id := strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(title))), 16)
	escaped := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(title)
	return strings.NewReplacer("{id}", id, "{title}", escaped).Replace(manifest)
}

func scormPackage(title string, start []byte) []byte {
	return zipped(
		File{Name: "imsmanifest.xml", Content: []byte(manifestOf(title))},
		File{Name: "index.html", Content: start},
	)
}
