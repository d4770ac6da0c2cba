<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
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
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_7">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_8">
      <Definition uidRef="_7"/>
    </LifeCycleStage>
    <Organization uid="_9">
      <Id>
        <Identifier uid="_10" id="Z0001" idRoleRef="_5"/>
      </Id>
    </Organization>
    <Part uid="_11">
      <Id>
        <Identifier uid="_12" id="P1" idContextRef="_9" idRoleRef="_4"/>
      </Id>
    </Part>
    <ProductAsIndividual uid="_16">
      <Id>
        <Identifier uid="_17" id="S1" idContextRef="_12" idRoleRef="_3"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_18" classRef="_6"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_19" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_20" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_15"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_21">
      <ProductDesign uidRef="_11"/>
      <IndividualProduct uidRef="_16"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_15">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_8"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>