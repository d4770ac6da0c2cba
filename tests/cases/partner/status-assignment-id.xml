<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <Certification uid="_1">
      <Id>
        <Identifier uid="_2" id="C1" idRoleRef="_3"/>
      </Id>
      <StateAssignment uid="_4">
        <Id>
          <Identifier uid="iX1" id="X1" idRoleRef="_3"/>
        </Id>
        <AssignedState uidRef="_5"/>
      </StateAssignment>
    </Certification>
    <ExternalOwlClass uid="_3">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Certification_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_6">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <StateAssertion uid="_7">
      <AssertedState uidRef="_5"/>
      <ConformanceState uidRef="_8"/>
    </StateAssertion>
    <StateDefinition uid="_8">
      <Definition uidRef="_6"/>
    </StateDefinition>
    <StateObserved uid="_5"/>
  </DataContainer>
</cmn:Uos>