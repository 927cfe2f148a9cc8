package org.betacalc.sheets.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TemplateTest {
  @ParameterizedTest
  @EnumSource
  void isAWellFormedPackageWithAChart(Template template) throws Exception {
    byte[] file = bytes(template);
    assertThat(new String(file, 30, 100, StandardCharsets.ISO_8859_1))
        .startsWith("mimetypeapplication/vnd.oasis.opendocument.spreadsheet-template");
    assertThat(bytes(template)).isEqualTo(file);
    var parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    List<String> parts = new ArrayList<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      zip.getNextEntry();
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parser.parse(new ByteArrayInputStream(zip.readAllBytes()));
        parts.add(entry.getName());
      }
    }
    assertThat(parts).contains("content.xml", "Chart1/content.xml", "META-INF/manifest.xml");
  }

  @ParameterizedTest
  @EnumSource
  void namesDifferInMoreThanLetterCase(Template template) {
    for (TemplateSheet sheet : template.sheets()) {
      assertThat(sheet.cells().map(TemplateCell::name).filter(name -> !name.isEmpty()))
          .map(name -> name.toLowerCase(Locale.ROOT))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void formulasAreStoredInOpenFormula() {
    assertThat(OpenFormula.of("=PE_MEAN(C5)+LOG10(SUM($E$2:G3))*f_y2&\"A1 PE_SD(\""))
        .isEqualTo(
            "of:=ORG.BETACALC.ADDIN.PE_MEAN([.C5])+LOG10(SUM([.$E$2:.G3]))*f_y2&\"A1 PE_SD(\"");
  }

  private static byte[] bytes(Template template) throws IOException {
    var out = new ByteArrayOutputStream();
    template.write(out);
    return out.toByteArray();
  }
}
