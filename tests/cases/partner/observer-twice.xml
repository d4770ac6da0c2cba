<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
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
    </ExternalOwlClass>
    <ExternalOwlClass uid="_5">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Increment_from</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_7">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_8">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_9">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_10">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_11">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#hour</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_12">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Value_increment</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_13">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_14">
      <Definition uidRef="_10"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_15">
      <Definition uidRef="_12"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_16">
      <Definition uidRef="_11"/>
    </ExternalUnit>
    <LifeCycleStage uid="_17">
      <Definition uidRef="_13"/>
    </LifeCycleStage>
    <Organization uid="_18">
      <Id>
        <Identifier uid="_19" id="Z0001" idRoleRef="_8"/>
      </Id>
    </Organization>
    <Part uid="_20">
      <Id>
        <Identifier uid="_21" id="P1" idContextRef="_18" idRoleRef="_7"/>
      </Id>
    </Part>
    <ProductAsIndividual uid="_25">
      <Id>
        <Identifier uid="_26" id="S1" idContextRef="_21" idRoleRef="_6"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_27" classRef="_9"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_28" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_29" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_24"/>
              <PropertyValueAssignment uid="_30">
                <AssignedPropertyValues>
                  <PropertyValue uid="_31" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_32" classRef="_3"/>
                    </ClassifiedAs>
                    <Definition uidRef="_14"/>
                    <DateTimeAssignment uid="_33">
                      <ClassifiedAs>
                        <Classification uid="_34" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-01T10:00:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_16"/>
                    <ValueComponent>10.5</ValueComponent>
                  </PropertyValue>
                  <PropertyValue uid="_35" xsi:type="plcs:NumericalValue">
                    <Definition uidRef="_15"/>
                    <PropertyValueRelationship uid="_36">
                      <ClassifiedAs>
                        <Classification uid="_37" classRef="_5"/>
                      </ClassifiedAs>
                      <Related uidRef="_31"/>
                    </PropertyValueRelationship>
                    <Unit uidRef="_16"/>
                    <ValueComponent>2.5</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
              <PropertyValueAssignment uid="_38">
                <AssignedPropertyValues>
                  <PropertyValue uid="_39" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_40" classRef="_3"/>
                    </ClassifiedAs>
                    <Definition uidRef="_14"/>
                    <DateTimeAssignment uid="_41">
                      <ClassifiedAs>
                        <Classification uid="_42" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-02T10:00:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_16"/>
                    <ValueComponent>20.5</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
        <ProductVersion uid="_22" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_23" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_24"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_43">
      <ProductDesign uidRef="_20"/>
      <IndividualProduct uidRef="_25"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_24">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_17"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>