<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ActivityActual uid="_1">
      <ClassifiedAs>
        <Classification uid="_2" classRef="_3"/>
      </ClassifiedAs>
      <ContractAssignment uid="_4">
        <ClassifiedAs>
          <Classification uid="_5" classRef="_6"/>
        </ClassifiedAs>
        <AssignedContract uidRef="_7"/>
      </ContractAssignment>
      <DateTimeAssignment uid="_8">
        <ClassifiedAs>
          <Classification uid="_9" classRef="_10"/>
        </ClassifiedAs>
        <AssignedDate>2024-03-05T10:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </ActivityActual>
    <ApplicationDomain uid="_11">
      <Definition uidRef="_12"/>
    </ApplicationDomain>
    <Contract uid="_7">
      <Id>
        <Identifier uid="_13" id="C1" idRoleRef="_14"/>
      </Id>
    </Contract>
    <ExternalOwlClass uid="_3">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Consumption_of_life</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_10">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_extraction</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_14">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Contract_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Support_contract</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_15">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_usage</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_16">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_17">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_18">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_19">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_12">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_20">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_21">
      <Definition uidRef="_20"/>
    </LifeCycleStage>
    <LifeCycleStage uid="n1">
      <Definition uidRef="_20"/>
    </LifeCycleStage>
    <Organization uid="_22">
      <Id>
        <Identifier uid="_23" id="Z0001" idRoleRef="_18"/>
      </Id>
    </Organization>
    <Part uid="_24">
      <Id>
        <Identifier uid="_25" id="P1" idContextRef="_22" idRoleRef="_17"/>
      </Id>
      <Versions>
        <ProductVersion uid="_26" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_27" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_28"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_29">
      <Id>
        <Identifier uid="_30" id="S1" idContextRef="_25" idRoleRef="_16"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_31" classRef="_19"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_32" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_33" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_28"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <ActivityAssignment uid="_34">
            <ClassifiedAs>
              <Classification uid="_35" classRef="_15"/>
            </ClassifiedAs>
            <AssignedActivity uidRef="_1"/>
          </ActivityAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_36">
      <Id>
        <Identifier uid="_37" id="S2" idContextRef="_25" idRoleRef="_16"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_38" classRef="_19"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_39" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_40" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_28"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <ActivityAssignment uid="_41">
            <ClassifiedAs>
              <Classification uid="_42" classRef="_15"/>
            </ClassifiedAs>
            <AssignedActivity uidRef="_1"/>
          </ActivityAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_43">
      <ProductDesign uidRef="_24"/>
      <IndividualProduct uidRef="_29"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_44">
      <ProductDesign uidRef="_24"/>
      <IndividualProduct uidRef="_36"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_28">
      <ApplicationDomain uidRef="_11"/>
      <LifeCycleStage uidRef="_21"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>