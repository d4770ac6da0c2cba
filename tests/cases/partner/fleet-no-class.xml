<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <Collection uid="_3">
      <Id>
        <Identifier uid="_4" id="F1" idRoleRef="_5"/>
      </Id>
      <Versions>
        <ProductVersion uid="_8" xsi:type="plcs:CollectionVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_9" xsi:type="plcs:CollectionViewDefinition">
              <InitialContext uidRef="_10"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Collection>
    <CollectionMembership uid="_11">
      <Member uidRef="_12"/>
      <OfCollection uidRef="_9"/>
      <EffectivityAssignment uid="_13">
        <AssignedEffectivity uidRef="_14"/>
      </EffectivityAssignment>
    </CollectionMembership>
    <DatedEffectivity uid="_14">
      <StartBound>2024-03-01T10:00:00Z</StartBound>
      <EndBound>2024-03-02T10:00:00Z</EndBound>
    </DatedEffectivity>
    <ExternalOwlClass uid="_15">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_as_individual_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_16">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Version_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_5">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Collection_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_17">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_7">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fleet</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_18">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_19">
      <Definition uidRef="_18"/>
    </LifeCycleStage>
    <Part uid="_20">
      <Id>
        <Identifier uid="_21" id="P1" idRoleRef="_17"/>
      </Id>
      <Versions>
        <ProductVersion uid="_22" xsi:type="plcs:PartVersion">
          <Id>
            <Identifier uid="_23" id="A" idContextRef="_21" idRoleRef="_16"/>
          </Id>
          <ViewDefinitions>
            <ProductViewDefinition uid="_24" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_10"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_25">
      <Id>
        <Identifier uid="_26" id="R1" idRoleRef="_15"/>
      </Id>
      <Versions>
        <ProductVersion uid="_12" xsi:type="plcs:ProductAsRealized">
          <Id>
            <Identifier uid="_27" id="V1" idContextRef="_26" idRoleRef="_16"/>
          </Id>
          <ViewDefinitions>
            <ProductViewDefinition uid="_28" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_10"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_29">
      <ProductDesign uidRef="_20"/>
      <IndividualProduct uidRef="_25"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_10">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_19"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>