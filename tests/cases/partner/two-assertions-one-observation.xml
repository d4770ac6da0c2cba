<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ExternalOwlClass uid="_1">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#State_definition_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_2">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_occurrence</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_3">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <StateAssertion uid="_4">
      <AssertedState uidRef="_5"/>
      <ConformanceState uidRef="_6"/>
      <DateTimeAssignment uid="_7">
        <ClassifiedAs>
          <Classification uid="_8" classRef="_2"/>
        </ClassifiedAs>
        <AssignedDate>2024-03-01T10:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </StateAssertion>
    <StateAssertion uid="n1">
      <AssertedState uidRef="_5"/>
      <ConformanceState uidRef="_6"/>
      <DateTimeAssignment uid="n2">
        <ClassifiedAs>
          <Classification uid="n3" classRef="_2"/>
        </ClassifiedAs>
        <AssignedDate>2024-03-02T10:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </StateAssertion>
    <StateDefinition uid="_6">
      <Definition uidRef="_3"/>
    </StateDefinition>
    <StateObserved uid="_5">
      <Id>
        <Identifier uid="_9" id="O1" idRoleRef="_1"/>
      </Id>
    </StateObserved>
  </DataContainer>
</cmn:Uos>