<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <DatedEffectivity uid="_3">
      <StartBound>2024-03-01T10:00:00Z</StartBound>
    </DatedEffectivity>
    <ExternalOwlClass uid="_4">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_5">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_6">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_7">
      <Definition uidRef="_5"/>
    </LifeCycleStage>
    <Part uid="_8">
      <Versions>
        <ProductVersion uid="_10" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_11" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_12"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <StateAssignment uid="_13">
            <AssignedState uidRef="_14"/>
          </StateAssignment>
        </ProductVersion>
      </Versions>
    </Part>
    <Part uid="_15">
      <Id>
        <Identifier uid="_16" id="P1" idRoleRef="_4"/>
      </Id>
      <Versions>
        <ProductVersion uid="_17" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_18" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_12"/>
              <NextAssemblyViewUsage uid="_19">
                <EffectivityAssignment uid="_20">
                  <AssignedEffectivity uidRef="_3"/>
                </EffectivityAssignment>
                <Related uidRef="_11"/>
              </NextAssemblyViewUsage>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <StateAssertion uid="_21">
      <AssertedState uidRef="_14"/>
      <ConformanceState uidRef="_22"/>
    </StateAssertion>
    <StateDefinition uid="_22">
      <Definition uidRef="_6"/>
    </StateDefinition>
    <StateObserved uid="_14"/>
    <ViewDefinitionContext uid="_12">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_7"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>