<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ExternalOwlClass uid="_1">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Organization_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <Organization uid="_3">
      <Id>
        <Identifier uid="_4" id="O" idRoleRef="_1"/>
      </Id>
      <StateAssignment uid="_5">
        <AssignedState uidRef="_6"/>
      </StateAssignment>
    </Organization>
    <StateAssertion uid="_7">
      <Id>
        <Identifier uid="iX1" id="X1" idRoleRef="_1"/>
      </Id>
      <AssertedState uidRef="_6"/>
      <ConformanceState uidRef="_8"/>
    </StateAssertion>
    <StateDefinition uid="_8">
      <Definition uidRef="_2"/>
    </StateDefinition>
    <StateObserved uid="_6"/>
  </DataContainer>
</cmn:Uos>