<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <Activity uid="_1">
      <DateTimeAssignment uid="_2">
        <AssignedDate>2024-03-01T00:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <ActivityRelationship uid="_3">
        <Related uidRef="_4"/>
      </ActivityRelationship>
    </Activity>
    <Activity uid="_4">
      <Description>
        <Descriptor uid="_5">
          <LocalizedString lang="sv">Tvätt</LocalizedString>
          <LocalizedString>Wash</LocalizedString>
        </Descriptor>
      </Description>
    </Activity>
    <Address uid="_6">
      <Name>Depot	1</Name>
      <StreetNumber>007</StreetNumber>
      <Street> Kirkgate </Street>
      <Town>Leeds</Town>
    </Address>
    <Condition uid="_7"/>
    <ConditionEvaluation uid="_8">
      <Result>false</Result>
      <Condition uidRef="_7"/>
    </ConditionEvaluation>
    <ExternalOwlClass uid="_9">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Organization_identification_code</Class>
    </ExternalOwlClass>
    <NumericalContext uid="_10">
      <Accuracy>0.001</Accuracy>
      <SignificantDigits>12</SignificantDigits>
    </NumericalContext>
    <Organization uid="_11">
      <Id>
        <Identifier uid="_12" id="EXAMPLE-AIR" idRoleRef="_9"/>
      </Id>
      <AddressAssignment uid="_13">
        <AssignedAddress uidRef="_6"/>
      </AddressAssignment>
    </Organization>
    <Person uid="_14">
      <LastName>Smith</LastName>
      <MiddleNames>
        <STRING>Zed</STRING>
        <STRING>Abe</STRING>
      </MiddleNames>
    </Person>
    <Project uid="_15">
      <ResponsibleOrganizations>
        <Organization uidRef="_11"/>
      </ResponsibleOrganizations>
      <PlannedStartActivity uidRef="_1"/>
      <PlannedEndDate>2024-04-01T00:00:00Z</PlannedEndDate>
    </Project>
  </DataContainer>
</cmn:Uos>
