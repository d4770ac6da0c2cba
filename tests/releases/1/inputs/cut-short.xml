<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <ExternalOwlClass uid="_3">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Cumulative_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_4">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_observation</Class>
