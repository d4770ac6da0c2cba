<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <ExternalOwlClass uid="_3">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_4">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_5">
      <Class>https://example.com/project-rdl#CAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_6">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_7">
      <Individual>https://example.com/acme-rdl#Oil_leak</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_8">
      <Definition uidRef="_6"/>
    </LifeCycleStage>
    <Organization uid="_9">
      <Id>
        <Identifier uid="_10" id="Z0001" idRoleRef="_5"/>
      </Id>
    </Organization>
    <Part uid="_11">
      <Id>
        <Identifier uid="_12" id="FP-12" idContextRef="_9" idRoleRef="_4"/>
      </Id>
      <Versions>
        <ProductVersion uid="_13" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_14" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_15"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_16">
      <Id>
        <Identifier uid="_17" id="9" idContextRef="_12" idRoleRef="_3"/>
      </Id>
      <Versions>
        <ProductVersion uid="_18" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_19" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_15"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <StateAssignment uid="_20">
            <AssignedState uidRef="_21"/>
          </StateAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_22">
      <ProductDesign uidRef="_11"/>
      <IndividualProduct uidRef="_16"/>
    </ProductDesignToIndividual>
    <StateAssertion uid="_23">
      <AssertedState uidRef="_21"/>
      <ConformanceState uidRef="_24"/>
    </StateAssertion>
    <StateDefinition uid="_24">
      <Definition uidRef="_7"/>
    </StateDefinition>
    <StateObserved uid="_21"/>
    <ViewDefinitionContext uid="_15">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_8"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>
