<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">bcda5978a572f</controlfield>
  <controlfield tag="008">000101s1990    xx |||||||||||||||||und d</controlfield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Vale, Ann.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The tide mills /</subfield>
    <subfield code="c">Ann Vale.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="c">1990.</subfield>
  </datafield>
  <datafield tag="690" ind1=" " ind2=" ">
    <subfield code="a">Mills</subfield>
    <subfield code="x">History.</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">621.2</subfield>
    <subfield code="i">VAL</subfield>
    <subfield code="p">7</subfield>
  </datafield>
</record>
</collection>
