<?xml version="1.0" encoding="UTF-8"?>
<quiz>
  <question type="category">
    <category><text>$course$/top/Seinen</text></category>
  </question>
  <question type="multichoice">
    <name><text>Vóór vertrek</text></name>
    <questiontext format="html"><text><![CDATA[<p>Wat controleert u?</p>]]></text></questiontext>
    <generalfeedback format="html"><text>Eerst kijken.</text></generalfeedback>
    <defaultgrade>2.5000000</defaultgrade>
    <single>false</single>
    <shuffleanswers>0</shuffleanswers>
    <answer fraction="50"><text>Wissels</text><feedback><text>Ja.</text></feedback></answer>
    <answer fraction="50"><text>Overweg</text></answer>
    <answer fraction="-100"><text>Weerbericht</text></answer>
    <hint format="html"><text>Twee zijn goed.</text></hint>
  </question>
  <question type="calculated">
    <name><text>Remweg</text></name>
  </question>
  <question type="truefalse">
    <name><text>Stop</text></name>
    <questiontext format="plain_text"><text>Is 1 &lt; 2?</text></questiontext>
    <answer fraction="0"><text>false</text></answer>
    <answer fraction="100"><text>true</text></answer>
  </question>
  <question type="numerical">
    <name><text>Afstand</text></name>
    <questiontext format="html"><text>Hoe ver staat het voorsein?</text></questiontext>
    <answer fraction="100"><text>700</text><tolerance>0.5</tolerance></answer>
    <units>
      <unit><multiplier>1</multiplier><unit_name>m</unit_name></unit>
      <unit><multiplier>0.001</multiplier><unit_name>km</unit_name></unit>
    </units>
  </question>
  <question type="matching">
    <name><text>Koppel</text></name>
    <questiontext format="html"><text>Wat hoort bij elkaar?</text></questiontext>
    <subquestion format="html"><text>handel</text><answer><text>wissel</text></answer></subquestion>
    <subquestion format="html"><text>krukje</text><answer><text>rijweg</text></answer></subquestion>
  </question>
</quiz>
