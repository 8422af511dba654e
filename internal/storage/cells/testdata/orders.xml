<?xml version="1.0" encoding="UTF-8"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Styles>
  <Style ss:ID="order"><NumberFormat ss:Format="&quot;WO-&quot;0000"/></Style>
  <Style ss:ID="span"><NumberFormat ss:Format="[h]:mm:ss"/></Style>
  <Style ss:ID="hours"><NumberFormat ss:Format="0&quot; h&quot;"/></Style>
  <Style ss:ID="round"><NumberFormat ss:Format="0.0"/></Style>
  <Style ss:ID="day"><NumberFormat ss:Format="yyyy\-mm\-dd"/></Style>
  <Style ss:ID="moment"><NumberFormat ss:Format="yyyy\-mm\-dd\ hh:mm"/></Style>
 </Styles>
 <Worksheet ss:Name="Aufträge">
  <Table>
   <Row><Cell ss:Index="2" ss:MergeAcross="1"><Data ss:Type="String">Times</Data></Cell></Row>
   <Row>
    <Cell><Data ss:Type="String">Order</Data></Cell>
    <Cell><Data ss:Type="String">Säge</Data></Cell>
    <Cell><Data ss:Type="String">Piła &amp; 锯</Data></Cell>
    <Cell><Data ss:Type="String">Due</Data></Cell>
   </Row>
   <Row>
    <Cell ss:StyleID="order"><Data ss:Type="Number">7</Data></Cell>
    <Cell ss:StyleID="round"><Data ss:Type="Number">3.125</Data></Cell>
    <Cell ss:StyleID="hours"><Data ss:Type="Number">2</Data></Cell>
    <Cell ss:StyleID="day"><Data ss:Type="DateTime">2027-01-08T00:00:00.000</Data></Cell>
   </Row>
   <Row ss:Index="5" ss:Hidden="1">
    <Cell ss:StyleID="order"><Data ss:Type="Number">1300</Data></Cell>
    <Cell ss:Formula="=R[-2]C*2"><Data ss:Type="Number">6.25</Data></Cell>
    <Cell ss:StyleID="span"><Data ss:Type="Number">1.0625</Data></Cell>
    <Cell ss:StyleID="moment"><Data ss:Type="DateTime">2027-01-09T14:30:00.000</Data></Cell>
   </Row>
  </Table>
 </Worksheet>
 <Worksheet ss:Name="Notes">
  <Table>
   <Row>
    <Cell><Data ss:Type="Number">-5</Data></Cell>
    <Cell><Data ss:Type="Number">-5</Data></Cell>
    <Cell ss:Formula="=1/0"><Data ss:Type="Error">#DIV/0!</Data></Cell>
    <Cell><Data ss:Type="String">ab</Data></Cell>
   </Row>
  </Table>
 </Worksheet>
</Workbook>
